package format

import (
	"fmt"
	"strings"

	"github.com/vorfeld/vorfeld/derivation"
)

// Graphviz reads entities in every label, so the ampersand needs an escape too.
var dotEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;")

func dotText(text string) string { return dotEscapes.Replace(plain(text)) }

// appendDOT writes one graph for each reading. The words share the lowest rank,
// where invisible edges hold them in the order of the sentence.
func appendDOT(dst []byte, s *sentence) ([]byte, error) {
	return s.appendAnalyses(dst, func(dst []byte, r reading) ([]byte, error) {
		dst = fmt.Appendf(dst, `digraph "%s" {
  graph [label="%s", ranksep=0.3, nodesep=0.15, fontname="Helvetica"];
  node [shape=plaintext, height=0.3, width=0.3, fontname="Helvetica"];
  edge [dir=none];
`, dotText(s.name(r)), dotText(s.caption(r)))
		dst = append(dst, "  {\n    rank=sink;\n"...)
		colours := fieldColours(r.Fields)
		for i, token := range s.Result.Tokens {
			dst = fmt.Appendf(dst, `    w%d [label="%s`, i+1, dotText(token))
			if name := at(r.Fields, i+1); name != "" {
				dst = fmt.Appendf(dst, `\n%s", style=filled, fillcolor="%s`, dotText(name), colours[name])
			}
			dst = append(dst, "\"];\n"...)
			if i > 0 {
				dst = fmt.Appendf(dst, "    w%d -> w%d [style=invis];\n", i, i+1)
			}
		}
		dst = append(dst, "  }\n"...)
		if r.Tree != nil {
			dst = appendDOTNode(dst, r.Tree, new(int))
		}
		return append(dst, "}\n"...), nil
	})
}

// appendDOTNode gives t the number *next, and its descendants those after it.
func appendDOTNode(dst []byte, t *derivation.Tree, next *int) []byte {
	number := *next
	*next++
	dst = fmt.Appendf(dst, `  n%d [label="%s`, number, dotText(t.Label))
	if t.Rule != "" {
		dst = fmt.Appendf(dst, `\n%s`, dotText(t.Rule))
	}
	dst = append(dst, "\"];\n"...)
	if len(t.Children) == 0 {
		return fmt.Appendf(dst, "  n%d -> w%d [weight=20];\n", number, t.Position)
	}
	for _, child := range t.Children {
		dst = fmt.Appendf(dst, "  n%d -> n%d", number, *next)
		if child.Head {
			dst = append(dst, " [penwidth=2]"...)
		}
		dst = appendDOTNode(append(dst, ";\n"...), child, next)
	}
	return dst
}
