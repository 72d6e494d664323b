local function matrix(n, seed)
    local rows = {}
    for i = 1, n do
        rows[i] = {}
        for j = 1, n do rows[i][j] = (i * seed + j * j) % 10 end
    end
    return rows
end
local function product(a, b, n)
    local c = {}
    for i = 1, n do
        c[i] = {}
        for j = 1, n do
            local sum = 0
            for k = 1, n do sum = sum + a[i][k] * b[k][j] end
            c[i][j] = sum
        end
    end
    return c
end
local function common(a, b, n)
    local above = {}
    for j = 0, n do above[j] = 0 end
    for i = 1, n do
        local row = {}
        row[0] = 0
        for j = 1, n do
            if a[i] == b[j] then
                row[j] = above[j - 1] + 1
            elseif above[j] > row[j - 1] then
                row[j] = above[j]
            else
                row[j] = row[j - 1]
            end
        end
        above = row
    end
    return above[n]
end
local n = 280
local a, b = matrix(n, 3), matrix(n, 7)
local total = product(a, b, n)[17][23]
for r = 1, 100 do total = total + common(a[r], b[r + 1], n) end
print(total)
