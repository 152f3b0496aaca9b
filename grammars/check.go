package grammars

import (
	"context"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/vorfeld/vorfeld/hpsg"
)

// Check lists all mistakes and warnings of a grammar, or of a file of CCG
// templates (.rules). The error is for a file that cannot be read.
func Check(ctx context.Context, nameOrPath string, options Options) ([]*hpsg.Mistake, error) {
	f, builtin, err := familyOf(nameOrPath)
	switch {
	case err != nil:
		return nil, err
	case f.extension == ".pl":
		return hpsg.Check(ctx, hpsgSource(nameOrPath, builtin, options))
	case f.extension == ".ccg" || strings.EqualFold(filepath.Ext(nameOrPath), ".rules"):
		return checkCCG(nameOrPath, builtin, options)
	}
	_, err = f.open(nameOrPath, builtin, options)
	return nil, err
}

// Source finds the text of an HPSG grammar.
func Source(nameOrPath string, options Options) (hpsg.Source, error) {
	f, builtin, err := familyOf(nameOrPath)
	if err == nil && f.extension != ".pl" {
		err = fmt.Errorf("%s is no HPSG grammar, so it has no clauses", nameOrPath)
	}
	return hpsgSource(nameOrPath, builtin, options), err
}
