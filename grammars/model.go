package grammars

import (
	"errors"

	"github.com/vorfeld/vorfeld/derivation"
)

func openModel(string, bool, Options) (derivation.Parser, error) {
	return nil, errors.New("this build has no statistical parser")
}
