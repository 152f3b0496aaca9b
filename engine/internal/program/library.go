package program

import (
	"embed"
	"fmt"
	"strings"
	"sync"

	"github.com/vorfeld/vorfeld/engine/internal/heap"
	"github.com/vorfeld/vorfeld/engine/internal/syntax"
	"github.com/vorfeld/vorfeld/engine/term"
)

//go:embed library/*.pl
var libraryFiles embed.FS

// Library holds the built-ins that are written in Prolog.
var Library = sync.OnceValue(func() *Program {
	var text strings.Builder
	files, _ := libraryFiles.ReadDir("library")
	for _, file := range files {
		data, _ := libraryFiles.ReadFile("library/" + file.Name())
		text.Write(data)
	}
	return Internal(text.String(), heap.NewSymbols())
})

// Internal loads text that is part of the engine, and so may use hidden names.
func Internal(text string, symbols *heap.Symbols) *Program {
	l := loader{Program: newProgram(symbols), isLibrary: true}
	for parser := syntax.NewParser(text, l.Operators); parser.More(); {
		s, mistake := parser.Next()
		if mistake != nil {
			panic(fmt.Sprintf("%s at %.60q", mistake.Message, text[mistake.Offset:]))
		}
		l.sentence(hide(s.Term))
	}
	if l.mistakes != nil {
		panic(l.mistakes)
	}
	return l.Program
}

func hide(t term.Term) term.Term {
	switch t := t.(type) {
	case term.Atom:
		if name, ok := strings.CutPrefix(string(t), "$"); ok && name != "VAR" {
			return term.Atom(Hidden + name)
		}
	case *term.Compound:
		t.Functor = hide(t.Functor).(term.Atom)
		for i, arg := range t.Args {
			t.Args[i] = hide(arg)
		}
	}
	return t
}
