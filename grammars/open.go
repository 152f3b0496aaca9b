// Package grammars turns the name of a built-in grammar, or the path of a
// user's, into a parser.
package grammars

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/vorfeld/vorfeld/derivation"
	"github.com/vorfeld/vorfeld/internal/source"
)

// Default names the grammar that the command uses unless told otherwise.
const Default = "german"

// A family is one kind of grammar: its built-in names, the ending of its
// files, and how to open either.
type family struct {
	builtins  []string
	extension string
	open      func(nameOrPath string, builtin bool, options Options) (derivation.Parser, error)
}

// families ends with the one that takes files of any other ending.
var families = []family{
	{[]string{"german", "fragment"}, ".pl", openHPSG},
	{[]string{"copy", "dutch", "english"}, ".ccg", openCCG},
	{[]string{"english-wide"}, "", openModel},
}

// Names lists the built-in grammars.
func Names() []string {
	var names []string
	for _, f := range families {
		names = append(names, f.builtins...)
	}
	return names
}

// Open loads a built-in grammar by its name, or else a file: an HPSG grammar
// (.pl), a CCG lexicon (.ccg) or a trained model.
func Open(nameOrPath string, options Options) (derivation.Parser, error) {
	f, builtin, err := familyOf(nameOrPath)
	if err != nil {
		return nil, err
	}
	return f.open(nameOrPath, builtin, options)
}

func familyOf(nameOrPath string) (f family, builtin bool, err error) {
	for _, f := range families {
		if slices.Contains(f.builtins, nameOrPath) {
			return f, true, nil
		}
	}
	if _, err := os.Stat(nameOrPath); err != nil {
		return f, false, fmt.Errorf("no grammar %q: it is neither a file nor one of %s%s", nameOrPath,
			strings.Join(Names(), ", "), source.Suggest(nameOrPath, slices.Values(Names())))
	}
	for _, f = range families {
		if strings.EqualFold(filepath.Ext(nameOrPath), f.extension) {
			break
		}
	}
	return f, false, nil
}
