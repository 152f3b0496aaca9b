package format_test

import (
	"encoding/xml"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/vorfeld/vorfeld/derivation"
	"github.com/vorfeld/vorfeld/derivation/format"
)

// markup holds words that mean something to one format or another.
var markup = []string{
	"<b>", "%", `\`, `"`, "&amp;", "]", "[x", "{", "}", "$a_1^2$", "#", "~", "a,b=c", "(", ":)", "--", "*",
	`\N`, `\end{document}`, "</svg>", "|", "!", "''", "„Bär“",
}

// everywhere puts each word in every place of a derivation that takes text.
// With supertags the tree is a CCG derivation; without, its branches cross.
func everywhere(words []string, supertags bool) format.Answer {
	d := &derivation.Derivation{Dependencies: []derivation.Dependency{{Dependent: 1, Label: "root"}}}
	var halves [2][]*tree
	for i, word := range words {
		l := leaf(word, word, i+1)
		l.Structure = &structure{Type: word, Features: []derivation.Feature{
			feature(word, &structure{Type: "list", Items: []*structure{{Type: word}, {Type: word, Tag: 1}}}),
			feature(word, &structure{Type: word})}}
		p := phrase(word, word, l)
		p.Domain = []derivation.DomainObject{{Field: word, First: i + 1, Last: i + 1}}
		d.Words = append(d.Words, derivation.Word{Lemma: word, POS: word})
		if supertags {
			d.Supertags, halves[0] = append(d.Supertags, word), append(halves[0], p)
		} else {
			d.Fields, halves[i%2] = append(d.Fields, word), append(halves[i%2], p)
		}
	}
	d.Tree = phrase("S", "", append([]*tree{phrase("A", "", halves[0]...)}, halves[1]...)...)
	d.Tree.Semantics = strings.Join(words, " ")
	answer := parsed(words, d)
	answer.ID = words[0]
	return answer
}

func unknown(words []string) format.Answer {
	return format.Answer{Line: 1, Sentence: strings.Join(words, " "),
		Result: &derivation.Result{Tokens: words, Status: derivation.UnknownWord, Unknown: words}}
}

// xmlTexts lists the content of each <text> element of one well-formed document.
func xmlTexts(t testing.TB, document string) (texts []string) {
	t.Helper()
	decoder := xml.NewDecoder(strings.NewReader(document))
	var open []string
	for roots := 0; ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) && roots == 1 {
			return texts
		}
		if err != nil {
			t.Fatalf("%v, after %d roots, in\n%s", err, roots, document)
		}
		switch token := token.(type) {
		case xml.StartElement:
			open = append(open, token.Name.Local)
		case xml.EndElement:
			if open = open[:len(open)-1]; len(open) == 0 {
				roots++
			}
		case xml.CharData:
			if slices.Contains(open, "text") {
				texts = append(texts, string(token))
			}
		}
	}
}

func wantAll(t *testing.T, what string, got, want []string) {
	t.Helper()
	for _, word := range want {
		if !slices.Contains(got, word) {
			t.Errorf("%s lost the word %s", what, word)
		}
	}
}

// column takes one value from each line of a table that has so many columns.
func column(table string, columns, index int) (values []string) {
	for line := range strings.Lines(table) {
		if row := strings.Split(line, "\t"); len(row) == columns {
			values = append(values, row[index])
		}
	}
	return values
}

func submatches(pattern, text string, unescape ...string) (values []string) {
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
		values = append(values, strings.NewReplacer(unescape...).Replace(match[1]))
	}
	return values
}

func discbracketWords(out string) []string {
	return submatches(` \d+=([^() ]+)\)`, out, "#LRB#", "(", "#RRB#", ")")
}

func TestWordsStayText(t *testing.T) {
	readers := map[string]func(string) []string{
		"conllu":      func(out string) []string { return column(out, 10, 1) },
		"export":      func(out string) []string { return column(out, 6, 0)[:len(markup)] },
		"discbracket": discbracketWords,
		"auto": func(out string) []string {
			return submatches(`\(<L \S+ \S+ \S+ ([^<>() ]+) `, out, "-LRB-", "(", "-RRB-", ")", "-LAB-", "<", "-RAB-", ">")
		},
	}
	for name, read := range readers {
		if got := read(write(t, name, allReadings, everywhere(markup, true))); !slices.Equal(got, markup) {
			t.Errorf("%s: got the words %q", name, got)
		}
	}
	for _, answer := range []format.Answer{everywhere(markup, true), everywhere(markup, false), unknown(markup)} {
		wantAll(t, "svg", xmlTexts(t, write(t, "svg", allReadings, answer, answer)), markup)
		wantAll(t, "text", strings.Fields(write(t, "text", allReadings, answer)), markup)
	}
}

func FuzzWords(f *testing.F) {
	for _, word := range []string{"a\tb\nc", "\x1b[2J", "\xff", "\x00", "\uffff", "#500", "%%", "", "a b", "\u0085"} {
		f.Add(word, "b")
	}
	f.Fuzz(func(t *testing.T, first, second string) {
		words := []string{first, second, "c"}
		for _, answer := range []format.Answer{everywhere(words, true), everywhere(words, false), unknown(words)} {
			for _, name := range format.Names() {
				out := write(t, name, allReadings, answer)
				if strings.ContainsAny(out, "\x00\x1b\r") || strings.ToValidUTF8(out, "") != out {
					t.Errorf("%s holds control characters or broken UTF-8: %q", name, out)
				}
			}
			xmlTexts(t, write(t, "svg", allReadings, answer))
			if got, want := write(t, "jsonl", allReadings, answer), jsonTwin(t, answer); got != want {
				t.Errorf("got  %swant %s", got, want)
			}
			if rows := column(write(t, "conllu", allReadings, answer), 10, 0); !slices.Equal(rows, []string{"1", "2", "3"}) {
				t.Errorf("CoNLL-U has the rows %q", rows)
			}
			if out := write(t, "discbracket", allReadings, answer); strings.Count(out, "\n") != 1 ||
				strings.Count(out, "(") != strings.Count(out, ")") {
				t.Errorf("not one tree: %q", out)
			}
		}
	})
}
