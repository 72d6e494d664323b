package hack

import "math"

const (
	screenWidth, screenHeight = 512, 256
	wordsPerRow               = screenWidth / 16
)

func onScreen(x, y int) bool { return 0 <= x && x < screenWidth && 0 <= y && y < screenHeight }

// fillRow paints the pixels from left to right, both included, a word at a time.
func (m *machine) fillRow(left, right, y int) {
	for x := left; x <= right; x = x&^15 + 16 {
		mask := int16(uint16(0xFFFF) << (x % 16) & (0xFFFF >> (15 - min(right-x&^15, 15))))
		if word := &m.ram[screenBase+y*wordsPerRow+x/16]; m.erase {
			*word &^= mask
		} else {
			*word |= mask
		}
	}
}

func (m *machine) drawPixel(a []int16) {
	if x, y := int(a[0]), int(a[1]); m.require(onScreen(x, y), errPixel) {
		m.fillRow(x, x, y)
	}
}

// drawLine takes a step of one pixel along the longer axis, and rounds the other.
func (m *machine) drawLine(a []int16) {
	x, y, dx, dy := int(a[0]), int(a[1]), int(a[2])-int(a[0]), int(a[3])-int(a[1])
	if !m.require(onScreen(x, y) && onScreen(x+dx, y+dy), errLine) {
		return
	}
	steps := max(dx, -dx, dy, -dy, 1)
	for i := 0; i <= steps; i++ {
		column := (2*(x*steps+dx*i) + steps) / (2 * steps)
		m.fillRow(column, column, (2*(y*steps+dy*i)+steps)/(2*steps))
	}
}

func (m *machine) drawRectangle(a []int16) {
	left, top, right, bottom := int(a[0]), int(a[1]), int(a[2]), int(a[3])
	if m.require(onScreen(left, top) && onScreen(right, bottom) && left <= right && top <= bottom, errRectangle) {
		for y := top; y <= bottom; y++ {
			m.fillRow(left, right, y)
		}
	}
}

func (m *machine) drawCircle(a []int16) {
	x, y, radius := int(a[0]), int(a[1]), int(a[2])
	if m.require(onScreen(x, y), errCircleCentre) &&
		m.require(onScreen(x-radius, y-radius) && onScreen(x+radius, y+radius), errCircleRadius) {
		for dy := -radius; dy <= radius; dy++ {
			half := int(math.Sqrt(float64(radius*radius - dy*dy)))
			m.fillRow(x-half, x+half, y+dy)
		}
	}
}
