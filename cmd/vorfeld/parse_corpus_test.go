package main

import (
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"
)

// scrambled gives lines for the fragment that are parsed, rejected, unknown or empty.
func scrambled(lines int) string {
	random := rand.New(rand.NewPCG(1, 2))
	sentences := []string{"er hilft ihr schnell", "er liess ihn ihr schnell helfen", "sie denkt dass er ihr hilft", "er hilft Fritz", ""}
	var text strings.Builder
	for range lines {
		words := strings.Fields(sentences[random.IntN(len(sentences))])
		if len(words) > 0 {
			i, j := random.IntN(len(words)), random.IntN(len(words))
			words[i], words[j] = words[j], words[i]
		}
		text.WriteString(strings.Join(words, " ") + "\n")
	}
	return text.String()
}

func TestParallelWorkersAndShardsGiveTheSameAnswers(t *testing.T) {
	for grammar, input := range map[string]string{
		"fragment":     scrambled(600),
		"copy":         strings.Repeat("a b a b\nb a a b\n\na a a a\nc\n", 40),
		"english-wide": strings.Repeat("Tom reads a book.\nWho did she see?\n\nof of\nI saw the man with the telescope.\n", 8),
	} {
		t.Run(grammar, func(t *testing.T) {
			parse := func(flags ...string) []string {
				got := vorfeld(t, input, append([]string{"parse", "-g", grammar, "--format", "jsonl"}, flags...)...)
				if got.status > 1 || got.stdout == "" {
					t.Fatalf("%q: status %d, %s", flags, got.status, got.stderr)
				}
				return slices.Collect(strings.Lines(got.stdout))
			}
			want := parse("--jobs", "1")
			if !slices.Equal(parse("--jobs", "7"), want) {
				t.Error("seven workers answer otherwise than one")
			}
			const shards = 3
			var dealt [shards][]string
			for i, answer := range want {
				dealt[i%shards] = append(dealt[i%shards], answer)
			}
			for k := range shards {
				if !slices.Equal(parse("--shard", fmt.Sprintf("%d/%d", k+1, shards)), dealt[k]) {
					t.Errorf("shard %d is not its share of the answers", k+1)
				}
			}
		})
	}
}

func TestParseStartsAtALine(t *testing.T) {
	answers := parseAnswers(t, 0, "falsch\n\nEr hilft ihr.\n"+twoReadings, "-g", "fragment", "--from-line", "2")
	wantVerdicts(t, answers, "3 parsed 1, 4 parsed 2")
}

func TestParseKeepsTheIdsOfEachInputFormat(t *testing.T) {
	row := func(number int, form string) string {
		return fmt.Sprintf("%d\t%s%s\n", number, form, strings.Repeat("\t_", 8))
	}
	conllu := "# sent_id = 1\n" + row(1, "Er") + row(2, "hilft") + row(3, "ihr") +
		"\n# sent_id = 2\n" + row(1, "Hilft") + row(2, "er") + row(3, "ihr")
	for name, input := range map[string]string{
		"text": "Er hilft\nihr. Hilft er ihr?", "ids": "1\tEr hilft ihr.\n2\tHilft er ihr?", "conllu": conllu, "auto": conllu,
	} {
		answers := parseAnswers(t, 0, input, "-g", "fragment", "--input-format", name)
		if len(answers) != 2 || answers[1].ID != "2" || fmt.Sprint(answers[1].Tokens) != "[Hilft er ihr]" {
			t.Errorf("%s: got %+v", name, answers)
		}
	}
}

func TestParseSumsUpOnStandardError(t *testing.T) {
	got := vorfeld(t, "Er hilft ihr.\nEr hilft.\nFritz\n", "parse", "-g", "fragment", "--progress", "always").want(t, 1)
	if !strings.Contains(got.stderr, "1 parsed, 1 rejected, 1 with unknown words, 0 at a limit") || strings.Contains(got.stdout, "sentences in") {
		t.Errorf("got %s and %s", got.stdout, got.stderr)
	}
}

// BenchmarkParse is the whole way from an input line to the bytes of its answer.
func BenchmarkParse(b *testing.B) {
	lines := []string{"Er hilft ihr.", twoReadings, "Der Vater liess seiner Freundin seinen Sohn helfen.", "Sie denkt dass er ihr schnell hilft."}
	for _, flag := range []string{"--recognize", "--max-readings=0", "--format=jsonl", "--format=text"} {
		b.Run(flag[2:], func(b *testing.B) {
			input := strings.NewReader(strings.Repeat(strings.Join(lines, "\n")+"\n", b.N/len(lines)+1))
			b.ReportAllocs()
			b.ResetTimer()
			if status := run(b.Context(), []string{"parse", "-g", "fragment", "--jobs=1", flag}, input, io.Discard, os.Stderr); status != 0 {
				b.Fatalf("status %d", status)
			}
		})
	}
}
