package workbench

import (
	"runtime/debug"
)

// version is set for a release, by -ldflags "-X iwip/workbench.version=1.0.0".
var version string

// Version names this build: a release, or else "dev" and the commit if that is known.
func Version() string {
	if version != "" {
		return version
	}
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range info.Settings {
			if setting.Key == "vcs.revision" {
				return "dev-" + setting.Value[:min(len(setting.Value), 12)]
			}
		}
	}
	return "dev"
}
