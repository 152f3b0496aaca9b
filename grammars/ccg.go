package grammars

import (
	"embed"
	"io/fs"

	"github.com/vorfeld/vorfeld/derivation"
	"github.com/vorfeld/vorfeld/internal/ccg/grammar"
	"github.com/vorfeld/vorfeld/internal/source"
)

//go:embed ccg/*.ccg ccg/*.rules
var ccgFiles embed.FS

func openCCG(nameOrPath string, builtin bool, options Options) (derivation.Parser, error) {
	files, path := locateCCG(nameOrPath, builtin)
	g, err := grammar.Open(files, path, ccgOptions(options))
	if err != nil {
		return nil, err
	}
	return g, nil
}

func checkCCG(nameOrPath string, builtin bool, options Options) (source.Errors, error) {
	files, path := locateCCG(nameOrPath, builtin)
	return grammar.Check(files, path, ccgOptions(options))
}

func locateCCG(nameOrPath string, builtin bool) (fs.FS, string) {
	if builtin {
		return ccgFiles, "ccg/" + nameOrPath + ".ccg"
	}
	return nil, nameOrPath
}

func ccgOptions(o Options) grammar.Options {
	return grammar.Options{
		Algorithm: o.Algorithm, Rules: o.Rules, Degree: o.Degree, Lexicons: o.Lexicons,
		NormalForm: o.NormalForm, Recognize: o.Recognize, Stats: o.Stats,
	}
}
