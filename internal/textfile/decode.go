// Package textfile turns files as people save them into plain UTF-8.
package textfile

import (
	"errors"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Decode returns a whole file's text in composed form, with \n for line ends.
func Decode(data []byte) (string, error) {
	if !utf8.Valid(data) {
		return "", errors.New("the file is not UTF-8")
	}
	text := strings.TrimPrefix(string(data), "\ufeff")
	return norm.NFC.String(strings.ReplaceAll(text, "\r\n", "\n")), nil
}
