package install

import (
	"os"
	"path/filepath"
	"testing"
)

// Installing is tested in tests/, with the real program and the real Jupyter.

func TestUserDataIsWhereJupyterLooks(t *testing.T) {
	for _, c := range []struct{ system, variable, want string }{
		{"linux", "", "/home/.local/share/jupyter"},
		{"linux", "XDG_DATA_HOME", "/set/jupyter"},
		{"darwin", "XDG_DATA_HOME", "/home/Library/Jupyter"},
		{"darwin", "JUPYTER_DATA_DIR", "/set"},
		{"windows", "APPDATA", "/set/jupyter"},
		{"windows", "", "/home/.jupyter/data"},
	} {
		environment := map[string]string{c.variable: "/set"}
		if got := userData(c.system, "/home", func(key string) string { return environment[key] }); filepath.ToSlash(got) != c.want {
			t.Errorf("%s with %q: got %s, want %s", c.system, c.variable, got, c.want)
		}
	}
}

func TestTildeIsTheHomeDirectory(t *testing.T) {
	home, err := os.UserHomeDir()
	if err != nil {
		t.Skip(err)
	}
	got, _ := Under("~/apps")
	if want, _ := Under(filepath.Join(home, "apps")); got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}
