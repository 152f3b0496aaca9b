// Package format writes parsers' answers as text, data and pictures.
//
// No format knows which parser made a derivation: each goes by the parts that
// are filled in. No format reorders words, and none lets a word be read as markup.
package format

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/vorfeld/vorfeld/derivation"
	"github.com/vorfeld/vorfeld/internal/source"
)

// Options choose how much of each answer is written.
type Options struct {
	// MaxReadings bounds the derivations of one sentence. Negative means all.
	MaxReadings int
	// Recognize says that the results hold no forest, and so no count.
	Recognize bool
}

// An Answer is a parser's Result with the input that it answers.
type Answer struct {
	Line     int    // counts the input's lines from 1
	ID       string // the sentence's name in the input, if it has one
	Sentence string
	Result   *derivation.Result
}

// A Writer writes one format. It keeps no state and is safe for concurrent use.
// A whole output is the Header, each answer in turn, and the Footer.
type Writer struct {
	codec   codec
	options Options
}

type codec struct {
	name           string
	header, footer string
	appendAnswer   func(dst []byte, s *sentence) ([]byte, error)
}

var codecs = []codec{
	{name: "text", appendAnswer: appendText},
	{name: "jsonl", appendAnswer: appendJSON},
}

// Names lists the formats, the default first.
func Names() []string {
	names := make([]string, len(codecs))
	for i, c := range codecs {
		names[i] = c.name
	}
	return names
}

// New makes a Writer for one of the Names.
func New(name string, options Options) (*Writer, error) {
	names := Names()
	i := slices.Index(names, name)
	if i < 0 {
		return nil, fmt.Errorf("no format %q: choose one of %s%s", name,
			strings.Join(names, ", "), source.Suggest(name, slices.Values(names)))
	}
	return &Writer{codecs[i], options}, nil
}

// Header is what comes before the first answer. It may be empty.
func (w *Writer) Header() []byte { return []byte(w.codec.header) }

// Footer is what comes after the last answer. It may be empty.
func (w *Writer) Footer() []byte { return []byte(w.codec.footer) }

// Append unpacks the answer's derivations and appends them to dst.
//
// With an error it returns dst as it was. The error is the forest's own (the
// context's, for one), or matches [errors.ErrUnsupported] when the format
// cannot hold this answer; later answers may still be written.
func (w *Writer) Append(ctx context.Context, dst []byte, answer Answer) ([]byte, error) {
	out, err := w.codec.appendAnswer(dst, &sentence{answer, w.options, ctx})
	if err != nil {
		return dst, err
	}
	return out, nil
}
