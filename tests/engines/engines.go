// Package engines tells the tests which of the SVM's engines to compare.
package engines

import (
	"runtime"
	"slices"

	"fool/svm"
)

// HasNative reports whether this system ought to run native code.
func HasNative() bool {
	return slices.Contains([]string{"amd64", "arm64"}, runtime.GOARCH) && slices.Contains([]string{"linux", "darwin", "windows"}, runtime.GOOS)
}

// Checked returns, by name, those that must agree with the stepping loop.
func Checked() map[string]svm.Engine {
	checked := map[string]svm.Engine{"fast": svm.Fast, "switch": svm.Switch}
	if HasNative() {
		checked["native"] = svm.Native
	}
	return checked
}
