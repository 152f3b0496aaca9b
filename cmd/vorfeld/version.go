package main

import (
	"fmt"
	"runtime"
	"runtime/debug"
)

// release is set by the linker in release archives.
var release string

// version is the release, or else what Go recorded of the module's source.
func version() string {
	name := release
	if info, ok := debug.ReadBuildInfo(); ok && name == "" {
		name = info.Main.Version
	}
	if name == "" {
		name = "(devel)"
	}
	return fmt.Sprintf("%s (%s, %s/%s)", name, runtime.Version(), runtime.GOOS, runtime.GOARCH)
}
