package hpsg

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/vorfeld/vorfeld/engine"
	"github.com/vorfeld/vorfeld/engine/term"
	"github.com/vorfeld/vorfeld/internal/source"
	"github.com/vorfeld/vorfeld/internal/textfile"
)

const (
	dictionary  term.Atom = "dictionary"
	maxColumns            = 8
	maxRowBytes           = 1 << 16
)

// readLexicon reads grammar text, or a table whose rows become facts.
func readLexicon(path string) ([]engine.Clause, error) {
	if strings.EqualFold(filepath.Ext(path), ".pl") {
		return engine.Read(nil, path, operators)
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	var facts []engine.Clause
	for lines := textfile.NewLines(file, maxRowBytes); ; {
		line, err := lines.Next()
		if errors.Is(err, io.EOF) {
			return facts, nil
		}
		var fact term.Term
		if err == nil {
			fact, err = readRow(line)
		}
		if err != nil {
			return nil, source.Errorf(source.Position{File: path, Line: line.Number, Column: 1}, "%v", err)
		}
		if fact != nil {
			facts = append(facts, engine.Clause{Term: fact, File: path, Line: line.Number, Column: 1})
		}
	}
}

// readRow gives no fact for an empty line or a comment.
func readRow(line textfile.Line) (term.Term, error) {
	if text := strings.TrimSpace(line.Text); text == "" || text[0] == '#' {
		return nil, nil
	}
	cells := strings.Split(line.Text, "\t")
	if line.Continued || len(cells) < 2 || len(cells) > maxColumns {
		return nil, errors.New("a dictionary has 2 to 8 columns, separated by tabs; a file of grammar text ends in .pl")
	}
	columns := make([]term.Term, len(cells))
	for i, cell := range cells {
		columns[i] = term.Atom(strings.TrimSpace(cell))
	}
	return term.New(dictionary, columns...), nil
}
