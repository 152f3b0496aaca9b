package format

import (
	"bytes"
	"fmt"
	"html"
	"strings"
	"unicode"

	"github.com/vorfeld/vorfeld/derivation"
)

// Sizes in pixels.
const (
	svgMargin  = 12
	wordSize   = 16
	labelSize  = 14
	noteSize   = 11
	lineHeight = 22
)

const (
	inkColour      = "#1f2430"
	noteColour     = "#5b6372"
	crossingColour = "#c2410c"
)

// A canvas collects the elements of a picture. Each node of the tree is a
// group whose data-node is its number in preorder, for scripts to go by.
type canvas struct {
	svg           []byte
	width, height int
	numbers       map[*derivation.Tree]int
}

func (c *canvas) printf(format string, args ...any) {
	c.svg = fmt.Appendf(c.svg, format, args...)
}

// text writes a line centred on x, with its baseline at y.
func (c *canvas) text(x, y, size int, attributes, text string) {
	if text != "" {
		c.printf(`<text x="%d" y="%d" font-size="%d"%s>%s</text>`+"\n", x, y, size, attributes, xmlText(text))
	}
}

func (c *canvas) note(x, y int, text string) {
	c.text(x, y, noteSize, ` fill="`+noteColour+`"`, text)
}

// node draws a label on a box that a page can light up.
func (c *canvas) node(t *derivation.Tree, x, y int) {
	box := textWidth(t.Label, labelSize) + 12
	c.printf(`<g class="node" data-node="%d"><rect x="%d" y="%d" width="%d" height="20" rx="6" fill="none"/>`+"\n",
		c.numbers[t], x-box/2, y-15, box)
	c.text(x, y, labelSize, "", t.Label)
	c.printf("</g>\n")
}

// word draws a token, in italics if the lexicon only guessed it.
func (c *canvas) word(r reading, leaf *derivation.Tree, x, y int) {
	attributes := fmt.Sprintf(` class="word" data-position="%d"`, leaf.Position)
	if at(r.Words, leaf.Position).Guessed {
		attributes += ` font-style="italic"`
	}
	c.text(x, y, wordSize, attributes, leaf.Word)
}

// footnote adds a line below the picture.
func (c *canvas) footnote(text string) {
	if text != "" {
		c.height += lineHeight
		c.width = max(c.width, textWidth(text, labelSize))
		c.text(0, c.height-4, labelSize, ` text-anchor="start" fill="`+noteColour+`"`, text)
	}
}

func xmlText(text string) string { return html.EscapeString(plain(text)) }

// textWidth is a generous guess, since the viewer chooses the font.
func textWidth(text string, size int) int {
	percent := 58 * width(text)
	for _, r := range text {
		switch {
		case r == 'm' || r == 'w' || r == 'M' || r == 'W':
			percent += 35
		case strings.ContainsRune(`fijlrt()[]/\|,.:`, r):
			percent -= 20
		case unicode.IsUpper(r):
			percent += 14
		}
	}
	return percent * size / 100
}

const (
	svgStart = `<svg xmlns="http://www.w3.org/2000/svg" `
	svgSize  = `width="%d" height="%d"`
)

// appendSVG writes each reading as a picture that can stand alone.
func appendSVG(dst []byte, s *sentence) ([]byte, error) {
	return s.appendAnalyses(dst, func(dst []byte, r reading) ([]byte, error) {
		c := &canvas{numbers: preorder(r.Tree)}
		if s.isProof(r) {
			c.drawProof(r)
		} else {
			c.drawTree(s, r)
		}
		if r.Tree != nil {
			c.footnote(r.Tree.Semantics)
		}
		c.footnote(s.caption(r))
		w, h := c.width+2*svgMargin, c.height+2*svgMargin
		dst = fmt.Appendf(dst, svgStart+svgSize+` viewBox="%d %[3]d %[1]d %[2]d"`, w, h, -svgMargin)
		dst = fmt.Appendf(dst, ` font-family="Helvetica, Arial, sans-serif" text-anchor="middle" fill="%s">
<title>%s</title>
<rect x="%d" y="%[3]d" width="%d" height="%d" fill="#fff"/>
`, inkColour, xmlText(s.Sentence), -svgMargin, w, h)
		return append(append(dst, c.svg...), "</svg>\n"...), nil
	})
}

// stackPictures puts what appendSVG wrote into one picture, top to bottom.
func stackPictures(pictures []byte) []byte {
	parts := bytes.Split(pictures, []byte(svgStart))[1:]
	if len(parts) == 1 {
		return pictures
	}
	var body []byte
	width, height := 1, 0
	for _, part := range parts {
		var w, h int
		_, _ = fmt.Fscanf(bytes.NewReader(part), svgSize, &w, &h) // appendSVG wrote the size
		body = fmt.Appendf(body, `<svg y="%d" %s`, height, part)
		width, height = max(width, w), height+h
	}
	return fmt.Appendf(nil, svgStart+svgSize+` viewBox="0 0 %[1]d %[2]d">
<rect width="100%%" height="100%%" fill="#fff"/>
%s</svg>
`, width, max(height, 1), body)
}

func (c *canvas) drawProof(r reading) {
	const rowHeight, gap = 34, 10
	p := proofOf(r.Tree)
	p.measure(func(t *derivation.Tree) int {
		return max(textWidth(t.Word, wordSize), textWidth(t.Label, labelSize), textWidth(t.Rule, noteSize)+gap) + gap
	})
	edges := func(first, last int) (left, right int) { return p.starts[first], p.starts[last+1] - gap }
	for i, leaf := range p.leaves {
		left, right := edges(i, i)
		c.word(r, leaf, (left+right)/2, wordSize)
		c.rule(left, right, 25, leaf.Rule)
		c.node(leaf, (left+right)/2, 44)
	}
	c.width, c.height = p.width()-gap, 50
	for _, row := range p.rows {
		for _, s := range row {
			left, right := edges(s.first, s.last)
			c.rule(left, right, c.height+8, s.Rule)
			c.node(s.Tree, (left+right)/2, c.height+27)
		}
		c.height += rowHeight
	}
}

// rule draws the line of one step of a proof, which ends in the rule's name.
func (c *canvas) rule(left, right, y int, name string) {
	nameWidth := textWidth(name, noteSize)
	c.printf(`<path d="M%d %dH%d" stroke="%s"/>`+"\n", left, y, max(left, right-nameWidth), noteColour)
	c.note(right-nameWidth/2+1, y+4, name)
}
