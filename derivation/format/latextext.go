package format

import (
	"fmt"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// latexSpellings covers TeX's special characters, those that would be read as
// the option of a \\ before them, and the symbols of categories and semantics.
var latexSpellings = map[rune]string{
	'\\': `\textbackslash{}`, '{': `\{`, '}': `\}`, '$': `\$`, '&': `\&`, '#': `\#`, '%': `\%`, '_': `\_`,
	'^': `\textasciicircum{}`, '~': `\textasciitilde{}`, '<': `\textless{}`, '>': `\textgreater{}`,
	'|': `\textbar{}`, '"': `\textquotedbl{}`, '`': `\textasciigrave{}`, '[': `{[}`, ']': `{]}`, '*': `{*}`,
	'\'': `\textquotesingle{}`, '\u00a0': `~`, 'λ': `$\lambda$`, 'Φ': `$\Phi$`, '∧': `$\wedge$`, '∨': `$\vee$`, '∀': `$\forall$`,
	'∃': `$\exists$`, '→': `$\rightarrow$`, '↔': `$\leftrightarrow$`, '⟨': `$\langle$`, '⟩': `$\rangle$`,
}

// latexText spells text so that pdflatex prints it. A character that its fonts
// lack becomes \codepoint, which prints the number there and the glyph elsewhere.
func latexText(text string) string {
	var out strings.Builder
	previous := ' '
	for _, r := range norm.NFC.String(plain(text)) {
		// The pairs -- and ,, would be set as one other character.
		if r == previous && (r == '-' || r == ',') {
			out.WriteString("{}")
		}
		previous = r
		switch spelling, special := latexSpellings[r]; {
		case special:
			out.WriteString(spelling)
		case r <= 'ž' && !strings.ContainsRune("ĦħĸĿŀŉŦŧ", r), strings.ContainsRune("–—‘’‚“”„‹›…€ẞ", r):
			out.WriteRune(r)
		default:
			fmt.Fprintf(&out, `\codepoint{%04X}`, r)
		}
	}
	return out.String()
}
