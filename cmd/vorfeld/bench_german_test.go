package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestBenchGermanScoresATreebank(t *testing.T) {
	file := filepath.Join(t.TempDir(), "two.conllu")
	rows := strings.ReplaceAll(`1 Er _ PRON _ _ 2 obj _ _
2 lacht _ VERB _ _ 0 root _ _

1 Er _ PRON _ _ 2 nsubj _ _
2 lachst _ VERB _ _ 0 root _ _
`, " ", "\t")
	if err := os.WriteFile(file, []byte(rows), 0o600); err != nil {
		t.Fatal(err)
	}
	report := vorfeld(t, "", "bench", "german", file, "--plot", file+".svg").want(t, 0).stdout
	if !regexp.MustCompile(`all +2 +50.0% +0 +100.0% +50.0% `).MatchString(report) {
		t.Errorf("got\n%s", report)
	}
	if picture, err := os.ReadFile(file + ".svg"); err != nil || !strings.Contains(string(picture), "Time against length") {
		t.Errorf("no plot: %v", err)
	}
	vorfeld(t, "", "bench", "german", file+".svg").want(t, 2, "two.conllu.svg:1")
}
