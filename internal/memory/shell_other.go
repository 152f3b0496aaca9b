//go:build !linux

package memory

import "errors"

func fromShell() (uint64, error) { return 0, errors.ErrUnsupported }
