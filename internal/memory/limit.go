// Package memory keeps a run within the memory that the process may use.
package memory

import (
	"math"
	"os"
	"runtime/debug"

	"github.com/KimMachineGun/automemlimit/memlimit"
)

// SetLimit tells the collector how much the machine, the container and the
// shell allow, unless GOMEMLIMIT has told it.
func SetLimit() {
	if os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	allowed := uint64(math.MaxInt64)
	for _, source := range []memlimit.Provider{memlimit.FromSystem, memlimit.FromCgroup, fromShell} {
		if bytes, err := source(); err == nil && bytes > 0 {
			allowed = min(allowed, bytes)
		}
	}
	// The limit is soft, and a growing table briefly exists twice.
	debug.SetMemoryLimit(int64(allowed / 3 * 2))
}
