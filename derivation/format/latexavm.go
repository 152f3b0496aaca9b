package format

import (
	"fmt"
	"strings"

	"github.com/vorfeld/vorfeld/derivation"
)

// langsci-avm takes brackets as its own, even inside braces, and ! as an escape.
var avmBrackets = strings.NewReplacer(
	"[", `\symbol{91}`, "]", `\symbol{93}`, "(", `\symbol{40}`, ")", `\symbol{41}`, "!", `\symbol{33}`,
	`\{`, `\textbraceleft{}`, `\}`, `\textbraceright{}`)

func avmText(text string) string { return avmBrackets.Replace(latexText(text)) }

// appendLaTeXStructures gives each feature structure a sheet of its own, since
// a tree with all of them inside would fit no page.
func appendLaTeXStructures(dst []byte, t *derivation.Tree) []byte {
	if t.Structure != nil {
		var words []string
		for _, leaf := range t.Leaves() {
			words = append(words, leaf.Word)
		}
		dst = fmt.Appendf(dst, "%s%s: \\textit{%s}%s\\avm{%s}\n%s", sheetStart,
			latexText(t.Label), latexText(strings.Join(words, " ")), sheetBreak, latexAVM(t.Structure), sheetEnd)
	}
	for _, child := range t.Children {
		dst = appendLaTeXStructures(dst, child)
	}
	return dst
}

func latexAVM(s *derivation.Structure) string {
	if s == nil {
		return `\_`
	}
	tag := ""
	if s.Tag > 0 {
		tag = fmt.Sprintf(`\tag{%d}`, s.Tag)
	}
	var parts []string
	switch {
	case isList(s):
		for _, item := range s.Items {
			parts = append(parts, latexAVM(item))
		}
		if s.Tail != nil {
			return tag + "< " + strings.Join(parts, ", ") + ` \textbar{} ` + latexAVM(s.Tail) + " >"
		}
		return tag + "< " + strings.Join(parts, ", ") + " >"
	case len(s.Features) == 0:
		return tag + `\type{` + avmText(s.Type) + "}"
	}
	for _, f := range s.Features {
		parts = append(parts, avmText(strings.ToLower(f.Name))+" & "+latexAVM(f.Value))
	}
	return tag + `[\type*{` + avmText(s.Type) + "}\n" + strings.Join(parts, " \\\\\n") + " ]"
}
