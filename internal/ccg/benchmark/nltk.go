package benchmark

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
)

// A job is what peer.py reads.
type job struct {
	Lexicon   string   `json:"lexicon"`
	Rules     string   `json:"rules"`
	Semantics bool     `json:"semantics"`
	Sentences []string `json:"sentences"`
	Trees     bool     `json:"trees"`
	// Mend makes NLTK tell S/S from S\S in an argument.
	Mend bool `json:"mend"`
}

// An answer is a line of output, from either parser.
type answer struct {
	Readings        int64
	Trees, Meanings []string
}

// A Comparison is one workload's times.
type Comparison struct {
	Workload  string `json:"workload"`
	Sentences int    `json:"sentences"`
	Readings  int64  `json:"readings"`
	// Disagreements counts the sentences whose numbers of readings differ.
	Disagreements int `json:"disagreements"`
	// Counting prints the number of readings; NLTK builds every tree for that.
	Counting Times `json:"counting"`
	// Writing prints every tree as JSON.
	Writing Times `json:"writing"`
}

// Times are the CPU seconds of whole processes, start-up included.
type Times struct {
	NLTK    float64 `json:"nltk_seconds"`
	Vorfeld float64 `json:"vorfeld_seconds"`
}

// AgainstNLTK runs the two programs on generated sentences, so many a workload.
func AgainstNLTK(ctx context.Context, vorfeld, python string, sentences int) ([]Comparison, error) {
	folder, err := os.MkdirTemp("", "vorfeld-bench")
	if err != nil {
		return nil, err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	var table []Comparison
	for _, w := range workloads(sentences) {
		row, err := compare(ctx, vorfeld, python, filepath.Join(folder, "workload.ccg"), w.job)
		if err != nil {
			return nil, err
		}
		row.Workload = w.name
		table = append(table, row)
	}
	return table, nil
}

type namedJob struct {
	name string
	job  job
}

func workloads(sentences int) []namedJob {
	return []namedJob{
		{"one sentence", workload("composition", false, 1, 8)},
		{"application", workload("application", false, sentences, 25)},
		{"composition", workload("composition", false, sentences, 12)},
		{"composition, semantics", workload("composition", true, sentences, 10)},
	}
}

func compare(ctx context.Context, vorfeld, python, path string, j job) (row Comparison, err error) {
	if err := os.WriteFile(path, []byte(j.Lexicon), 0o600); err != nil {
		return row, err
	}
	row.Sentences = len(j.Sentences)
	var ours, theirs []answer
	for limit, times := range map[string]*Times{"0": &row.Counting, "-1": &row.Writing} {
		j.Trees = limit != "0"
		if theirs, times.NLTK, err = askNLTK(ctx, python, j); err != nil {
			return row, err
		}
		command := exec.CommandContext(ctx, vorfeld, "parse", "--grammar", path, "--rules", j.Rules, "--degree", "1",
			"--jobs", "1", "--format", "jsonl", "--max-readings", limit)
		command.Env = append(os.Environ(), "GOMAXPROCS=1")
		if ours, times.Vorfeld, err = run(command, []byte(strings.Join(j.Sentences, "\n")), row.Sentences); err != nil {
			return row, err
		}
	}
	for i, a := range ours {
		if row.Readings += a.Readings; a.Readings != theirs[i].Readings {
			row.Disagreements++
		}
	}
	return row, nil
}

func askNLTK(ctx context.Context, python string, jobs ...job) ([]answer, float64, error) {
	script, _ := files.ReadFile("peer.py")
	input, err := json.Marshal(jobs)
	if err != nil {
		return nil, 0, err
	}
	sentences := 0
	for _, j := range jobs {
		sentences += len(j.Sentences)
	}
	return run(exec.CommandContext(ctx, python, "-c", string(script)), input, sentences)
}

// run judges a program by its answers, since a rejected sentence also sets its exit status.
func run(command *exec.Cmd, input []byte, sentences int) (answers []answer, seconds float64, err error) {
	var diagnostics strings.Builder
	command.Stdin, command.Stderr = bytes.NewReader(input), &diagnostics
	output, failure := command.Output()
	for line := range bytes.Lines(output) {
		answers = append(answers, answer{})
		if err := json.Unmarshal(line, &answers[len(answers)-1]); err != nil {
			return nil, 0, fmt.Errorf("%s: %w", command.Path, err)
		}
	}
	if len(answers) != sentences || command.ProcessState == nil {
		return nil, 0, errors.Join(fmt.Errorf("%s answered %d of %d sentences\n%s", command.Path, len(answers), sentences, diagnostics.String()), failure)
	}
	return answers, (command.ProcessState.UserTime() + command.ProcessState.SystemTime()).Seconds(), nil
}

// workload makes sentences of 5 or more words. One in five has two of them swapped.
func workload(rules string, semantics bool, sentences, longest int) job {
	text, _ := files.ReadFile("workload.ccg")
	j := job{Lexicon: string(text), Rules: rules, Semantics: semantics}
	if !semantics {
		j.Lexicon = regexp.MustCompile(`\{.*\}`).ReplaceAllString(j.Lexicon, "")
	}
	random := rand.New(rand.NewPCG(1, 1))
	for len(j.Sentences) < sentences {
		words := expand(random, nil, "S")
		if len(words) < 5 || len(words) > longest {
			continue
		}
		if i := random.IntN(len(words) - 1); len(j.Sentences)%5 == 4 {
			words[i], words[i+1] = words[i+1], words[i]
		}
		j.Sentences = append(j.Sentences, strings.Join(words, " "))
	}
	return j
}

var phrases = map[string][]string{
	"S":  {"NP might VP", "NP will VP", "NP will VP", "Anna sees NP", "they see NP", "every cook sleeps", "NP said S", "S but S"},
	"NP": {"Anna", "Peter", "they", "we", "the N", "the N", "some N"},
	"N":  {"cook", "garden", "letter", "apples", "garden", "apples", "old N", "small N", "N in NP", "N near NP"},
	"VP": {"sleep", "cook NP", "see NP", "send NP to NP", "VP in NP", "see and cook NP"},
}

func expand(random *rand.Rand, words []string, symbol string) []string {
	choices := phrases[symbol]
	if choices == nil {
		return append(words, symbol)
	}
	for part := range strings.FieldsSeq(choices[random.IntN(len(choices))]) {
		words = expand(random, words, part)
	}
	return words
}

// FindPython gives an interpreter that has NLTK. Debian installs it for the
// system's own, which need not be the first on the path.
func FindPython(ctx context.Context) (string, error) {
	for _, python := range []string{"/usr/bin/python3", "python3", "python"} {
		if exec.CommandContext(ctx, python, "-c", "import nltk").Run() == nil {
			return python, nil
		}
	}
	return "", errors.New("no Python has NLTK: install it (python3-nltk on Debian), or name one with --python")
}
