package format

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/mattn/go-runewidth"
)

// appendPlain appends text that stays on its line and sends a terminal no commands.
func appendPlain(dst []byte, text string) []byte {
	return append(dst, plain(text)...)
}

// plain turns line breaks and tabs into spaces, and other control characters
// and broken UTF-8 into U+FFFD.
func plain(text string) string {
	for i := range len(text) {
		if c := text[i]; c < ' ' || c > '~' {
			return strings.Map(plainRune, text)
		}
	}
	return text
}

func plainRune(r rune) rune {
	switch {
	case r == '\t', r == '\n', r == '\r', r == '\u2028', r == '\u2029':
		return ' '
	case unicode.IsControl(r), r == '\ufffe', r == '\uffff':
		return utf8.RuneError
	}
	return r
}

// field makes text one value of a format that white space divides.
func field(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) {
			return '_'
		}
		return plainRune(r)
	}, text)
}

// cells ignores the locale, so that output is the same everywhere.
var cells = &runewidth.Condition{StrictEmojiNeutral: true}

// width is the number of terminal cells that plain(text) takes.
func width(text string) int {
	const firstCombiningMark = 0x300
	n := 0
	for _, r := range text {
		if r >= firstCombiningMark {
			return cells.StringWidth(plain(text))
		}
		n++
	}
	return n
}

func appendRepeated(dst []byte, c byte, n int) []byte {
	for range n {
		dst = append(dst, c)
	}
	return dst
}

// endLine drops the padding at the end of a line.
func endLine(dst []byte) []byte {
	for len(dst) > 0 && dst[len(dst)-1] == ' ' {
		dst = dst[:len(dst)-1]
	}
	return append(dst, '\n')
}
