package workbench_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/vorfeld/vorfeld/internal/workbench"
)

// TestPage has subtests so that they can share one Chromium.
func TestPage(t *testing.T) {
	chromium := startChromium(t)
	impatient := echoConfig
	impatient.Timeout = time.Second
	for _, test := range []struct {
		name   string
		config workbench.Config
		use    func(*browser)
	}{
		{"markup", echoConfig, wordsStayText},
		{"limits", impatient, limitsAreNamed},
	} {
		t.Run(test.name, func(t *testing.T) { test.use(visit(chromium, t, test.config)) })
	}
}

func wordsStayText(b *browser) {
	words := []string{"<u>", "%", `\`, `"`, "&amp;", "</svg><u>", "#"}
	sentence := strings.Join(words, " ")
	b.parse(sentence)
	b.want(".picture .word", words...)
	b.want(".domain b", words...)
	b.want(".structure .feature", words...)
	b.want(".panel td:nth-child(2)", words...)
	b.want(".status", "1,180,591,620,717,411,303,425 readings")
	b.want("u")
	b.click(".tab-variants")
	b.want(".variants li", slices.Repeat([]string{sentence}, 200)...)
	b.parse("reject " + sentence)
	b.want(".cause mark", words[0])
	b.want(".cause .message", "reject "+sentence)
	b.want("u")
}

func limitsAreNamed(b *browser) {
	b.parse("wait")
	b.want(".status", "Limit reached")
	b.await(".why", "out of time")
	b.parse("panic")
	b.want(".problem", "internal error: a fault in the parser")
	b.stopServer()
	b.parse("a")
	b.await(".problem", "The server does not answer")
}
