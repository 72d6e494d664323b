local function range(n)
    return function(take)
        for i = 0, n - 1 do take(i) end
    end
end
local function map(each, f) return function(take) each(function(x) take(f(x)) end) end end
local function filter(each, keeps) return function(take) each(function(x) if keeps(x) then take(x) end end) end end
local function fold(each, f)
    local value = 0
    each(function(x) value = f(value, x) end)
    return value
end
local function counter(step)
    local count = 0
    return function() count = count + step; return count end
end
local function round(k)
    local scaled = map(range(200), function(x) return x * k end)
    local small = filter(scaled, function(x) return x < 5000 end)
    local next = counter(k)
    return fold(small, function(sum, x) return sum + x - next() end)
end
local total = 0
for n = 0, 24999 do
    total = total + round(1 + math.floor(n / 500))
    if total < -1000000 then total = total + 1000000 end
end
print(total)
