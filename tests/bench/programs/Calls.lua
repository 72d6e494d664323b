local function fib(n)
    if n < 2 then return n end
    return fib(n - 1) + fib(n - 2)
end
local function adder(step) return function(x) return x + step end end
local function times_over(f, times)
    local x = 0
    while times > 0 do x = f(x); times = times - 1 end
    return x
end
print(fib(33) + times_over(adder(3), 8000000))
