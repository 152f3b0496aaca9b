package headcorner

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/vorfeld/vorfeld/derivation"
	"github.com/vorfeld/vorfeld/hpsg"
)

const english = `
	sign sub [word, phrase] intro [head:head, subcat:list, index:bot, relation:bot, head_dtr:bot].
	head sub [noun, verb] intro [number:number].
	verb intro [vform:vform].
	vform sub [base, finite].
	number sub [singular, plural].
	field sub [subject, predicate, object].
	:- precedence([subject, predicate, object]).
	:- transient([index, relation, head_dtr]).
	:- punctuation([',', '"']).

	phrase *> head:H & head_dtr:head:H.
	(word & head:vform:finite & subcat:[_|_]) *> head:number:N & subcat:Args if subject_agrees(Args, N).
	subject_agrees([head:number:N], N) if true.
	subject_agrees([_, Next|Args], N) if subject_agrees([Next|Args], N).

	np macro head:noun & subcat:[].
	kim ---> word & @np & head:number:singular.
	they ---> word & @np & head:number:plural.
	Form ---> word & @np & head:number:plural if dictionary(Form, plural).
	guess(_, inner) ---> word & @np.
	watch ---> word & head:vform:base & subcat:[@np & index:O, @np & index:S] & relation: a_ watch([watcher-S, watched-O]).
	like ---> word & head:vform:base & subcat:[@np, @np].

	plural lex_rule (head:vform:base & subcat:A & relation:R) **> (word & head:(vform:finite & number:plural) & subcat:A & relation:R).
	singular lex_rule (head:vform:base & subcat:A & relation:R) **> (word & head:(vform:finite & number:singular) & subcat:A & relation:R)
		morphs (X, ch) becomes (X, ches), X becomes (X, s).

	word_field(head:verb, predicate) if true.
	word_position(index:P, P) if true.
	predication(word & index:P & relation:R, Name, P, Roles) if nonvar(R), R =.. [Name, Roles].
	complete rule (phrase & subcat:[] & head_dtr:Verb) ===>
		head> (Verb & subcat:[Object, Subject]), cat> Object into object, cat> Subject into subject.
	root(head:vform:finite & subcat:[], Mark) if Mark \== '?'.
`

func TestPrinciplesLexicalRulesAndMarks(t *testing.T) {
	for _, options := range []Options{{}, {Shuffle: naive}, {Engine: "ichiban"}} {
		parser := fromText(english, options)
		for sentence, want := range map[string]derivation.Status{
			"Kim watches Kim.":      derivation.Parsed,
			"They watch „Kim“!":     derivation.Parsed,
			"KIM LIKES KIM":         derivation.Parsed,
			"Kim likes Sandy":       derivation.Parsed,
			"Kim watch Kim":         derivation.Rejected,
			"They likes Kim":        derivation.Rejected,
			"Kim likes Kim?":        derivation.Rejected,
			"Likes Kim Kim":         derivation.Rejected,
			", .":                   derivation.Rejected,
			"kim watchs kim":        derivation.UnknownWord,
			"Sandy likes Kim":       derivation.UnknownWord,
			"'); halt. % likes Kim": derivation.UnknownWord,
		} {
			if got := must(parser.Parse(t.Context(), sentence)).Status; got != want {
				t.Errorf("%+v: %s is %s, want %s", options, sentence, got, want)
			}
		}
	}
}

func TestTransientFeaturesComeBackInReadings(t *testing.T) {
	reading := readings(t, fromText(english, Options{Structures: true}), "Kim, watches Sandy")[0]
	if got := fmt.Sprint(reading.Predications); got != "[{watch 3 [{watcher 1} {watched 4}]}]" {
		t.Errorf("predications %s", got)
	}
	if got := brackets(reading.Tree); got != "(phrase Kim , watches Sandy)" {
		t.Errorf("tree %s", got)
	}
	if !slices.ContainsFunc(reading.Tree.Structure.Features, func(f derivation.Feature) bool { return f.Name == "head_dtr" }) {
		t.Errorf("no head_dtr in %+v", reading.Tree.Structure)
	}
	if reading.Words[0].Guessed || !reading.Words[3].Guessed {
		t.Errorf("words %+v", reading.Words)
	}
}

func TestAClashInTransientFeaturesIsAWarning(t *testing.T) {
	reflexive := "wash ---> word & head:vform:base & subcat:[@np & index:I, @np & index:I]."
	reading := readings(t, fromText(english+reflexive, Options{}), "they wash Kim")[0]
	if !strings.Contains(reading.Warning, "the rule complete") {
		t.Errorf("warning %q", reading.Warning)
	}
}

func TestGuessingCanBeTurnedOff(t *testing.T) {
	result := must(fromText(english, Options{NoGuessing: true}).Parse(t.Context(), "Kim likes Sandy Sandy"))
	if !slices.Equal(result.Unknown, []string{"Sandy"}) {
		t.Errorf("unknown: %v", result.Unknown)
	}
}

func TestLexiconsAddEntriesAndRows(t *testing.T) {
	folder := t.TempDir()
	files := map[string]string{"grammar.pl": english, "more.pl": "sandy ---> word & @np.", "table.tsv": "\ufeff# form\tnumber\r\n\"Dogs\"\tplural\r\n"}
	for name, text := range files {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	source := hpsg.Source{Path: folder + "/grammar.pl", Lexicons: []string{folder + "/more.pl", folder}}
	if all := readings(t, must(New(must(hpsg.Load(source)), Options{NoGuessing: true})), "Dogs like Sandy"); len(all) != 1 {
		t.Errorf("%d readings", len(all))
	}
	if _, err := hpsg.Load(hpsg.Source{Path: fragmentPath, Lexicons: []string{folder}}); err == nil || !strings.Contains(err.Error(), "table.tsv:2:1") {
		t.Errorf("a table that the grammar never reads: %v", err)
	}
}

func TestTokens(t *testing.T) {
	parser := fromText(english, Options{})
	for sentence, want := range map[string]string{
		`"Kim," they,like 3,5 Dr. X?!`: `"|Kim|,|"|they|,|like|3,5|Dr.|X`,
		`Kim likes »Kim .«`:            `Kim|likes|»|Kim|«`,
		"":                             "",
	} {
		if got := strings.Join(must(parser.Parse(t.Context(), sentence)).Tokens, "|"); got != want {
			t.Errorf("%s: got %s, want %s", sentence, got, want)
		}
	}
	result := must(parser.ParseTokens(t.Context(), strings.Fields("Kim likes Kim .")))
	if result.Status != derivation.Parsed || len(result.Tokens) != 4 {
		t.Errorf("%s: %v", result.Status, result.Tokens)
	}
}

func TestAGrammarMayUseTheParsersNames(t *testing.T) {
	clashing := bracketings + "shuffle(a, b, c). edge(1, 2, 3, 4, 5). predict(_) :- fail. resumed(_) :- fail. append(_, _, _) :- fail. entry(1, 2, 3)."
	for _, options := range []Options{{}, {Stats: true}} {
		if all := readings(t, fromText(clashing, options), "x x x"); len(all) != 2 {
			t.Errorf("%+v: %d readings", options, len(all))
		}
	}
}
