package format

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/vorfeld/vorfeld/derivation"
)

var universalTags = strings.Fields("ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X")

// miscValue keeps a value from splitting the MISC or DEPS column.
var miscValue = strings.NewReplacer("|", `\p`, "=", `\e`, `\`, `\\`)

func appendCoNLLU(dst []byte, s *sentence) ([]byte, error) {
	if len(s.Result.Tokens) == 0 {
		return nil, cannotHold("a sentence without tokens")
	}
	s = s.withFinalMark()
	text, joined := s.spacing()
	return s.appendAnalyses(dst, func(dst []byte, r reading) ([]byte, error) {
		dst = fmt.Appendf(dst, "# sent_id = %s\n# text = %s\n", s.name(r), text)
		if caption := s.caption(r); caption != "" {
			dst = fmt.Appendf(dst, "# result = %s\n", caption)
		}
		heads, graph := s.basicDependencies(r)
		if heads == nil && r.rank > 0 {
			dst = append(dst, "# note = the grammar gives no dependency tree\n"...)
		}
		leaves, _ := s.leaves(r)
		for i, leaf := range leaves {
			word := at(r.Words, i+1)
			if word.POS == "" && leaf.Label == "" && r.rank > 0 && isPunctuation(leaf.Word) {
				word = derivation.Word{Lemma: leaf.Word, POS: "PUNCT"}
			}
			universal, specific := word.POS, leaf.Label
			if !slices.Contains(universalTags, universal) {
				universal, specific = "", cmp.Or(at(r.Supertags, i+1), word.POS, specific)
			}
			head, basic := "", at(heads, i+1)
			if heads != nil {
				head = strconv.Itoa(basic.Head)
			}
			dst = appendInt(dst, i+1)
			for _, column := range []string{
				s.token(i + 1), word.Lemma, universal, specific, word.Features,
				head, basic.Label, enhancedColumn(graph, i+1), miscColumn(r, i+1, joined[i]),
			} {
				dst = append(append(dst, '\t'), cmp.Or(field(column), "_")...)
			}
			dst = append(dst, '\n')
		}
		return append(dst, '\n'), nil
	})
}

// spell finds the tokens in the input, one after the other. It gives those
// that no space follows, and what is left of the input.
func (s *sentence) spell() (joined []bool, rest string, found bool) {
	joined, rest = make([]bool, len(s.Result.Tokens)), strings.TrimSpace(plain(s.Sentence))
	for i, token := range s.Result.Tokens {
		after, found := strings.CutPrefix(rest, field(token))
		if !found {
			return joined, rest, false
		}
		rest = strings.TrimSpace(after)
		joined[i] = rest != "" && rest == after
	}
	return joined, rest, true
}

// withFinalMark adds the punctuation that a parser took off the end of the
// sentence, since a treebank has a token for all of its text.
func (s *sentence) withFinalMark() *sentence {
	_, rest, found := s.spell()
	if !found || rest == "" || !isPunctuation(strings.ReplaceAll(rest, " ", "")) {
		return s
	}
	longer, result := *s, *s.Result
	result.Tokens = slices.Concat(result.Tokens, strings.Fields(rest))
	longer.Result = &result
	return &longer
}

// spacing gives the sentence's text, and the tokens that no space follows.
// Where the tokens do not spell the input, the text is made of the tokens.
func (s *sentence) spacing() (text string, joined []bool) {
	joined, rest, found := s.spell()
	if found && rest == "" {
		return strings.TrimSpace(plain(s.Sentence)), joined
	}
	tokens := s.Result.Tokens
	clear(joined)
	forms := make([]string, len(tokens))
	for i, token := range tokens {
		forms[i] = field(token)
	}
	return strings.Join(forms, " "), joined
}

// basicDependencies gives one dependency for each token, or none. They are the
// grammar's own if these form a tree. Otherwise they follow the head daughters,
// and the grammar's own are returned as the graph.
func (s *sentence) basicDependencies(r reading) (heads, graph []derivation.Dependency) {
	if heads = s.dependencyTree(r.Dependencies); heads != nil || r.Tree == nil {
		return heads, nil
	}
	var links []derivation.Dependency
	if root := lexicalHead(r.Tree, &links); root > 0 {
		heads = s.dependencyTree(append(links, derivation.Dependency{Dependent: root, Label: "root"}))
	}
	return heads, r.Dependencies
}

// lexicalHead links the words under t to their heads, and returns the position
// of the head of them all, or 0 if some phrase has no head daughter.
func lexicalHead(t *derivation.Tree, links *[]derivation.Dependency) int {
	if len(t.Children) == 0 {
		return t.Position
	}
	positions := make([]int, len(t.Children))
	for i, child := range t.Children {
		positions[i] = lexicalHead(child, links)
	}
	head := headIndex(t)
	if head < 0 || slices.Contains(positions, 0) {
		return 0
	}
	for i, position := range positions {
		if i != head {
			*links = append(*links, derivation.Dependency{Head: positions[head], Dependent: position, Label: "dep"})
		}
	}
	return positions[head]
}

// dependencyTree sorts links by dependent, and hangs tokens without one from
// the root. It gives nil unless the result is a tree.
func (s *sentence) dependencyTree(links []derivation.Dependency) []derivation.Dependency {
	heads := make([]derivation.Dependency, len(s.Result.Tokens))
	root := 0
	for _, link := range links {
		if link.Dependent < 1 || link.Dependent > len(heads) || link.Head < 0 || link.Head > len(heads) ||
			heads[link.Dependent-1].Dependent != 0 || link.Head == 0 && root != 0 {
			return nil
		}
		heads[link.Dependent-1] = link
		if link.Head == 0 {
			root = link.Dependent
		}
	}
	if root == 0 {
		return nil
	}
	for i, link := range heads {
		if link.Dependent == 0 {
			heads[i] = derivation.Dependency{Head: root, Dependent: i + 1, Label: "dep"}
			if isPunctuation(s.token(i + 1)) {
				heads[i].Label = "punct"
			}
		}
	}
	for _, link := range heads {
		for steps := 0; link.Head != 0; steps++ {
			if steps == len(heads) {
				return nil
			}
			link = heads[link.Head-1]
		}
	}
	return heads
}

func isPunctuation(token string) bool {
	return strings.TrimFunc(token, unicode.IsPunct) == ""
}

func enhancedColumn(graph []derivation.Dependency, position int) string {
	var links []derivation.Dependency
	for _, link := range graph {
		if link.Dependent == position {
			links = append(links, link)
		}
	}
	slices.SortStableFunc(links, func(a, b derivation.Dependency) int { return a.Head - b.Head })
	pairs := make([]string, len(links))
	for i, link := range links {
		pairs[i] = strconv.Itoa(link.Head) + ":" + miscValue.Replace(cmp.Or(link.Label, "dep"))
	}
	return strings.Join(slices.Compact(pairs), "|")
}

func miscColumn(r reading, position int, joined bool) string {
	var pairs []string
	if at(r.Words, position).Guessed {
		pairs = append(pairs, "Guessed=Yes")
	}
	if joined {
		pairs = append(pairs, "SpaceAfter=No")
	}
	if name := at(r.Fields, position); name != "" {
		pairs = append(pairs, "TopoField="+miscValue.Replace(name))
	}
	return strings.Join(pairs, "|")
}
