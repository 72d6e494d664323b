-- Appending in Lua copies the string, so the report is built in Lua's own way, with table.concat.
local floor = math.floor
local words = { [0] = "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine" }
local function spell(n)
    local text = words[n % 10]
    while n >= 10 do n = floor(n / 10); text = words[n % 10] .. " " .. text end
    return text
end
local function report(first, count)
    local lines = {}
    for i = first, first + count - 1 do lines[#lines + 1] = "line " .. i .. ": " .. spell(i) .. "\n" end
    return table.concat(lines)
end
local matches = 0
for i = 0, 399999 do
    if spell(i) == spell(i - i % 3) then matches = matches + 1 end
end
for round = 0, 9 do
    if report(round, 20000) == report(round - round % 2, 20000) then matches = matches + 1 end
end
print(matches)
