# What `sam build` runs. It copies only CodeUri unless it builds in source, as samconfig.toml has it do.

build-CommitFunction: JAR = commit/target/commit-function.jar
build-VerifyFunction: JAR = verify/target/verify-function.jar

.PHONY: build-CommitFunction build-VerifyFunction
build-CommitFunction build-VerifyFunction:
	@test -x ../fairdraw || { echo "Run sam build from the repository root, or give it --build-in-source." >&2; exit 1; }
	../fairdraw --version
	mkdir -p "$(ARTIFACTS_DIR)/lib"
	cp "../functions/$(JAR)" "$(ARTIFACTS_DIR)/lib/"
