// Package engines tells the tests which of the SVM's engines to compare.
package engines

import (
	"runtime"

	"fool/svm"
)

// HasNative reports whether this processor ought to run native code.
func HasNative() bool { return runtime.GOARCH == "amd64" || runtime.GOARCH == "arm64" }

// Checked returns, by name, those that must agree with the stepping loop.
func Checked() map[string]svm.Engine {
	checked := map[string]svm.Engine{"fast": svm.Fast, "switch": svm.Switch}
	if HasNative() {
		checked["native"] = svm.Native
	}
	return checked
}
