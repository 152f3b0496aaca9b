package format_test

import (
	"encoding/json"
	"math/big"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"github.com/vorfeld/vorfeld/derivation"
	"github.com/vorfeld/vorfeld/derivation/format"
)

// jsonTwin writes an answer by reflection.
func jsonTwin(t testing.TB, a format.Answer) string {
	t.Helper()
	record := struct {
		Line        int               `json:"line"`
		ID          string            `json:"id,omitempty"`
		Sentence    string            `json:"sentence"`
		Tokens      []string          `json:"tokens"`
		Status      derivation.Status `json:"status"`
		Unknown     []string          `json:"unknown,omitempty"`
		Reason      string            `json:"reason,omitempty"`
		Readings    *big.Int          `json:"readings,omitempty"`
		Derivations listForest        `json:"derivations"`
		Stats       *derivation.Stats `json:"stats,omitempty"`
	}{a.Line, a.ID, a.Sentence, append([]string{}, a.Result.Tokens...), a.Result.Status,
		a.Result.Unknown, a.Result.Reason, a.Result.Readings(), listForest{}, a.Result.Stats}
	if forest, ok := a.Result.Forest.(listForest); ok {
		record.Derivations = forest
	}
	if a.Result.Status == derivation.Limit {
		record.Readings = nil
	}
	var out strings.Builder
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(record); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// fill sets every field at random, so that a field added to a derivation
// cannot be forgotten by the writer.
func fill(random *rand.Rand, v reflect.Value, depth int) {
	texts := []string{"a", "Büch", `"`, `\`, "<b>", "\n\t\x00\x7f", "\xff", "\u2028", "😀", "\ufffd"}
	if random.IntN(5) == 0 {
		return
	}
	switch v.Kind() {
	case reflect.String:
		v.SetString(texts[random.IntN(len(texts))] + texts[random.IntN(len(texts))])
	case reflect.Int:
		v.SetInt(random.Int64N(200) - 10)
	case reflect.Bool:
		v.SetBool(true)
	case reflect.Float64:
		v.SetFloat(random.NormFloat64())
	case reflect.Struct:
		for i := range v.NumField() {
			fill(random, v.Field(i), depth)
		}
	case reflect.Pointer:
		if depth > 0 {
			v.Set(reflect.New(v.Type().Elem()))
			fill(random, v.Elem(), depth-1)
		}
	case reflect.Slice:
		n := random.IntN(3)
		v.Set(reflect.MakeSlice(v.Type(), n, n))
		for i := range n {
			fill(random, v.Index(i), depth)
		}
	default:
		panic("cannot fill a " + v.Kind().String())
	}
}

func TestJSONMatchesEncodingJSON(t *testing.T) {
	answers := append(failures(), german(), english())
	random := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		d := new(derivation.Derivation)
		fill(random, reflect.ValueOf(d).Elem(), 4)
		answers = append(answers, parsed(d.Fields, d, d))
	}
	for _, answer := range answers {
		if got, want := write(t, "jsonl", allReadings, answer), jsonTwin(t, answer); got != want {
			t.Fatalf("got  %swant %s", got, want)
		}
	}
}

func TestJSONOptions(t *testing.T) {
	const start = `{"line":1,"sentence":"Ann likes tea","tokens":["Ann","likes","tea"],"status":"parsed"`
	for options, want := range map[format.Options]string{
		{MaxReadings: 0}:                   start + `,"readings":2,"derivations":[]}` + "\n",
		{MaxReadings: -1, Recognize: true}: start + "}\n",
	} {
		if got := write(t, "jsonl", options, english()); got != want {
			t.Errorf("%+v: got %swant %s", options, got, want)
		}
	}
}
