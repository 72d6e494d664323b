local function primes(n)
    local composite = {}
    local i = 1
    while i <= n do composite[i] = false; i = i + 1 end
    local found = 0
    i = 2
    while i <= n do
        if not composite[i] then
            found = found + 1
            local j = i + i
            while j <= n do composite[j] = true; j = j + i end
        end
        i = i + 1
    end
    return found
end
local function median(n)
    local items = {}
    items[0] = -1
    local seed = 1
    local i = 1
    while i <= n do
        seed = seed * 75 + 74
        seed = seed % 65537
        local j = i
        while items[j - 1] > seed do items[j] = items[j - 1]; j = j - 1 end
        items[j] = seed
        i = i + 1
    end
    return items[math.floor(n / 2)]
end
local total = median(7000)
local round = 0
while round < 25 do total = total + primes(200000); round = round + 1 end
print(total)
