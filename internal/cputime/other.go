//go:build !unix

package cputime

import "time"

func fromSystem() (used time.Duration, known bool) { return 0, false }
