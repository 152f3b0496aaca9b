package grammars

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/vorfeld/vorfeld/derivation"
)

func ccgParser(t testing.TB, name string, options Options) func(sentence string) *derivation.Result {
	t.Helper()
	parser, err := Open(name, options)
	if err != nil {
		t.Fatal(err)
	}
	return func(sentence string) *derivation.Result {
		result, err := parser.Parse(t.Context(), sentence)
		if err != nil {
			t.Fatal(err)
		}
		return result
	}
}

// ccgMeanings lists the distinct meanings of a result.
func ccgMeanings(t *testing.T, result *derivation.Result) (meanings []string) {
	t.Helper()
	if result.Forest == nil {
		return nil
	}
	for d, err := range result.Forest.Derivations(t.Context()) {
		if err != nil {
			t.Fatal(err)
		}
		meanings = append(meanings, d.Tree.Semantics)
	}
	slices.Sort(meanings)
	return slices.Compact(meanings)
}

// orders lists the distinct orders of the words.
func orders(words []string) []string {
	if len(words) == 1 {
		return words
	}
	var all []string
	for i, word := range words {
		if slices.Index(words, word) == i {
			for _, rest := range orders(slices.Concat(words[:i], words[i+1:])) {
				all = append(all, word+" "+rest)
			}
		}
	}
	return all
}

func checkOrders(t *testing.T, grammar, sentence string, want ...string) {
	t.Helper()
	parse := ccgParser(t, grammar, Options{Recognize: true})
	got := slices.DeleteFunc(orders(strings.Fields(sentence)), func(order string) bool { return parse(order).Status != derivation.Parsed })
	want = append(want, sentence)
	slices.Sort(got)
	slices.Sort(want)
	if !slices.Equal(got, want) {
		t.Errorf("accepted orders:\n%s\nwant:\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}

func TestBuiltInLexiconsHaveNoWarning(t *testing.T) {
	for _, name := range []string{"copy", "dutch", "english"} {
		if mistakes, err := checkCCG(name, true, Options{}); err != nil || mistakes != nil {
			t.Errorf("%s: %v\n%v", name, err, mistakes)
		}
	}
}

func TestCopyIsExactlyWW(t *testing.T) {
	for _, options := range []Options{
		{Algorithm: "cky"}, {Algorithm: "vsw"}, {Recognize: true}, {NormalForm: true},
	} {
		parse := ccgParser(t, "copy", options)
		for length := 1; length <= 10; length++ {
			for bits := range 1 << length {
				letters := strings.NewReplacer("0", "a ", "1", "b ").Replace(fmt.Sprintf("%0*b", length, bits))
				want := length%2 == 0 && letters[:length] == letters[length:]
				if got := parse(letters).Status; (got == derivation.Parsed) != want {
					t.Fatalf("%+v: %s: %s", options, letters, got)
				}
			}
		}
	}
}

func TestCopyWithAStackOf102(t *testing.T) {
	parse, half := ccgParser(t, "copy", Options{Recognize: true}), "a"+strings.Repeat(" b", 100)+" "
	if got := parse(half + half).Status; got != derivation.Parsed {
		t.Errorf("ww: %s", got)
	}
	if got := parse(half + half + "b b").Status; got != derivation.Rejected {
		t.Errorf("wwbb: %s", got)
	}
}

func TestDutchDependenciesCrossAtAnyDepth(t *testing.T) {
	names, verbs := []string{"Henk", "Jan", "Piet", "Marie", "Anna"}, []string{"helpen", "laten", "leren"}
	for _, algorithm := range []string{"cky", "vsw"} {
		parse := ccgParser(t, "dutch", Options{Algorithm: algorithm})
		for depth := range 11 {
			nouns, cluster, meaning, subject := "dat ik Cecilia ", "zag ", "zien(ik,cecilia,", "cecilia"
			for i := range depth {
				name, verb := names[i%len(names)], verbs[i%len(verbs)]
				nouns, cluster = nouns+name+" ", cluster+verb+" "
				meaning, subject = meaning+verb+"("+subject+","+strings.ToLower(name)+",", strings.ToLower(name)
			}
			meaning += "voeren(" + subject + ",de(nijlpaarden))" + strings.Repeat(")", depth+1)
			if got := ccgMeanings(t, parse(nouns+"de nijlpaarden "+cluster+"voeren")); !slices.Equal(got, []string{meaning}) {
				t.Errorf("%s at depth %d: got %q, want %q", algorithm, depth, got, meaning)
			}
			for _, wrong := range []string{nouns + cluster + "voeren", nouns + "Jan de nijlpaarden " + cluster + "voeren"} {
				if got := parse(wrong).Status; got != derivation.Rejected {
					t.Errorf("%s: %s", wrong, got)
				}
			}
		}
	}
	checkOrders(t, "dutch", "dat ik Cecilia de nijlpaarden zag voeren", "dat ik de nijlpaarden Cecilia zag voeren")
}

func TestEnglishMeanings(t *testing.T) {
	for _, normalForm := range []bool{false, true} {
		parse := ccgParser(t, "english", Options{NormalForm: normalForm})
		for sentence, want := range map[string]string{
			"John buys shares":                                                 `buy(john,shares)`,
			"Anna met and might marry Manny":                                   `(meet(anna,manny) & might(marry(anna,manny)))`,
			"Anna likes and Manny might sell the dog":                          `(like(anna,the(\x.dog(x))) & might(sell(manny,the(\x.dog(x)))))`,
			"articles that I file without reading":                             `such(articles,\x.(file(i,x) & -read(i,x)))`,
			"books which Anna thinks he read yesterday and sold":               `such(books,\x.think(anna,(yesterday(read(he,x)) & sell(he,x))))`,
			"articles that I will file":                                        `such(articles,\x.will(file(i,x)))`,
			"Give a teacher an apple and a policeman a flower":                 `\x.(give(x,a(\x1.apple(x1)),a(\x1.teacher(x1))) & give(x,a(\x1.flower(x1)),a(\x1.policeman(x1))))`,
			"She might send books to him and cakes to us":                      `might((send(she,books,he) & send(she,cakes,we)))`,
			"Peter is from England and Paul from Sweden":                       `(from(peter,england) & from(paul,sweden))`,
			"Peter is from England and Paul is from Sweden":                    `(from(peter,england) & from(paul,sweden))`,
			"Peter is from England and Paul from Sweden and Mary from Germany": `(from(peter,england) & from(paul,sweden) & from(mary,germany))`,
			"Anna met Manny and Peter Mary":                                    `(meet(anna,manny) & meet(peter,mary))`,
			"Anna and Manny sleep":                                             `sleep(both(anna,manny))`,
		} {
			if got := ccgMeanings(t, parse(sentence)); !slices.Contains(got, want) {
				t.Errorf("%s: got %q, want %q", sentence, got, want)
			}
		}
	}
}

func TestEnglishRejects(t *testing.T) {
	parse := ccgParser(t, "english", Options{})
	for _, sentence := range []string{
		"Anna and Manny sleeps", "him met she", "Anna might marries Manny", "I file yesterday articles",
		"articles that I file books", "give a apple", "Paul from Sweden", "Paul from Sweden and Peter is from England",
		"Give teacher a an apple and a policeman a flower", "a teacher Give an apple and a policeman a flower",
		"Give a teacher an apple a policeman and a flower", "Give a teacher an apple and a policeman flower a",
		"a teacher an apple and a policeman a flower give", "Give and a teacher an apple a policeman a flower",
		"Peter is England from and Paul from Sweden", "Peter is from England and from Sweden Paul",
		"is Peter from England and Paul from Sweden", "Peter from England is and Paul from Sweden",
	} {
		if got := parse(sentence).Status; got != derivation.Rejected {
			t.Errorf("%s: %s", sentence, got)
		}
	}
	checkOrders(t, "english", "Anna met and might marry Manny",
		"Anna might marry and met Manny", "Manny met and might marry Anna", "Manny might marry and met Anna")
	checkOrders(t, "english", "articles that I file without reading")
	checkOrders(t, "english", "Peter is from Peter and Peter from Peter")
}

func BenchmarkCopy(b *testing.B) {
	sentence := strings.Repeat("a"+strings.Repeat(" b", 100)+" ", 2)
	for _, algorithm := range []string{"cky", "vsw"} {
		parse := ccgParser(b, "copy", Options{Algorithm: algorithm, Recognize: true})
		b.Run(algorithm, func(b *testing.B) {
			for b.Loop() {
				parse(sentence)
			}
		})
	}
}
