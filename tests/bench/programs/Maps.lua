local floor = math.floor
local function chain(known, n)
    if n == 1 then return 1 end
    local length = known[n]
    if not length then
        if n % 2 == 0 then length = 1 + chain(known, floor(n / 2)) else length = 1 + chain(known, 3 * n + 1) end
        known[n] = length
    end
    return length
end
local function longest(limit)
    local known, best = {}, 0
    for n = 1, limit - 1 do
        local length = chain(known, n)
        if length > best then best = length end
    end
    return best
end
local function walk(steps, seed)
    local visits, x, y, places = {}, 0, 0, 0
    for _ = 1, steps do
        seed = (seed * 75 + 74) % 65537
        if seed < 16384 then x = x + 1 elseif seed < 32768 then x = x - 1 elseif seed < 49152 then y = y + 1 else y = y - 1 end
        local key = x .. "," .. y
        if not visits[key] then visits[key] = 1; places = places + 1 else visits[key] = visits[key] + 1 end
    end
    return places
end
local total = 0
for round = 1, 20 do total = total + longest(30000) + walk(50000, round) end
print(total)
