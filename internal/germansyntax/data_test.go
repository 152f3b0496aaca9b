package germansyntax

import (
	"path/filepath"
	"testing"

	"github.com/vorfeld/vorfeld/internal/suite"
	"github.com/vorfeld/vorfeld/internal/testenv"
	"github.com/vorfeld/vorfeld/internal/treebank"
)

func TestPublicSuites(t *testing.T) {
	for name, least := range map[string]map[suite.Judgement]float64{
		"tsnlp-dev":    {suite.Good: 0.90, suite.Starred: 0.92},
		"textbook":     {suite.Good: 0.90, suite.Starred: 0.92},
		"mrs":          {suite.Good: 0.90},
		"permutations": {suite.Good: 1, suite.Starred: 0.99},
	} {
		met, all := map[suite.Judgement]float64{}, map[suite.Judgement]float64{}
		for _, outcome := range runSuite(t, testenv.Shared(t, "data/german/"+name+"/items.tsv")) {
			if all[outcome.Judgement]++; outcome.Miss() == "" {
				met[outcome.Judgement]++
			}
		}
		for judgement, share := range least {
			if all[judgement] == 0 || met[judgement] < share*all[judgement] {
				t.Errorf("%s: %v of %v items judged %q are as expected", name, met[judgement], all[judgement], judgement)
			}
		}
	}
}

// shortSentences scores every third sentence of up to 15 words.
func shortSentences(t *testing.T, folder string) (total treebank.Score) {
	files, _ := filepath.Glob(filepath.Join(testenv.Shared(t, "data/german/"+folder), "*.conllu*"))
	for _, file := range files {
		sentences, err := treebank.Load(file)
		if err != nil {
			t.Fatal(err)
		}
		for i := 0; i < len(sentences); i += 3 {
			if sentences[i].Words() > 15 {
				continue
			}
			score, err := treebank.Measure(t.Context(), german(t), sentences[i])
			if err != nil {
				t.Fatal(err)
			}
			total.Add(score)
		}
	}
	if total.Parsed == 0 || total.Limits+total.Warnings > 0 {
		t.Fatalf("%s: %d parsed, %d limits, %d warnings", folder, total.Parsed, total.Limits, total.Warnings)
	}
	return total
}

func TestRealText(t *testing.T) {
	if s := shortSentences(t, "ud-gsd-dev"); 2*s.Parsed < s.Sentences || 100*s.Attached < 80*s.Words {
		t.Errorf("%d of %d sentences parse, with %d of %d heads right", s.Parsed, s.Sentences, s.Attached, s.Words)
	}
	if s := shortSentences(t, "topf-dev"); s.InFields == 0 || 100*s.RightField < 90*s.InFields {
		t.Errorf("%d of %d fields are right", s.RightField, s.InFields)
	}
}
