package grammars

import (
	"errors"

	"github.com/vorfeld/vorfeld/derivation"
)

func openCCG(string, bool, Options) (derivation.Parser, error) {
	return nil, errors.New("this build has no CCG parser")
}
