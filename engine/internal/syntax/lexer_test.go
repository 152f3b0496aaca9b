package syntax

import "testing"

func FuzzLexerShortCut(f *testing.F) {
	f.Add("noun(haus_2, 'Häuser', [n|Rest]) :- größe(_X1), 0'a is 1.5e3. % end\n\t{Öl}`a`@b ")
	f.Fuzz(func(t *testing.T, text string) {
		quick, plain := lexer{text: text}, lexer{text: text}
		for got := (token{kind: name}); got.kind != endOfText; {
			got = token{}
			quick.advance(&got)
			if want := plain.next(); got != want {
				t.Fatalf("%q: got %v, want %v", text, got, want)
			}
		}
	})
}
