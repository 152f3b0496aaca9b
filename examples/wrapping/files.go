// Package wrapping holds example grammars for wrapping, head wrapping and
// infixation, with their parser. docs/wrapping.md describes them.
package wrapping

import "embed"

// Files holds the grammars bach.pl, pollard.pl and infixation.pl, and what they include.
//
//go:embed *.pl
var Files embed.FS
