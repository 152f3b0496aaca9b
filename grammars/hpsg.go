package grammars

import (
	"errors"

	"github.com/vorfeld/vorfeld/derivation"
)

func openHPSG(string, bool, Options) (derivation.Parser, error) {
	return nil, errors.New("this build has no HPSG parser")
}
