// Package cputime measures work in a way that other programs on the machine hardly disturb.
package cputime

import "time"

var start = time.Now()

// Used is the user and system time of this process so far. Where the system
// does not tell, it is the time since the process started.
func Used() time.Duration {
	if used, known := fromSystem(); known {
		return used
	}
	return time.Since(start)
}
