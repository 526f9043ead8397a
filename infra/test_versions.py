"""What a deploy publishes and replaces, by the translator that CloudFormation runs."""

import os
import unittest
from pathlib import Path

from samtranslator.translator.transform import transform
from samtranslator.yaml_helper import yaml_parse

TEMPLATE = (Path(__file__).parent / "template.yaml").read_text()
FIXTURES = Path(__file__).parent.parent / "tests/fixtures/released"
RELEASED = {
    str(path.relative_to(FIXTURES)): path.read_text() for path in FIXTURES.rglob("template.yaml")
}
COMMIT, VERIFY = "CommitFunction", "VerifyFunction"
KEY_ARN = "arn:aws:kms:us-east-1:123456789012:key/other"
CERTIFICATE_ARN = "arn:aws:acm:us-east-1:123456789012:certificate/own"

# Each parameter, another value for it, and the functions that must then get a new version. The
# others must not: Lambda refuses to publish a version in which nothing changed.
CHANGES = {
    "OperatorKeyHashes": ("b" * 64, set()),
    "Organisers": ("school:" + "c" * 64, set()),
    "ExistingSigningKeyArn": (KEY_ARN, {COMMIT, VERIFY}),
    "ExistingSealingKeyArn": (KEY_ARN, {COMMIT}),
    "ExistingTableName": ("restored", {COMMIT, VERIFY}),
    "RetiredPublicKeys": ("MFYw", {COMMIT, VERIFY}),
    "CommitReservedConcurrency": (100, set()),
    "PublicBaseUrl": ("https://example.com", {COMMIT, VERIFY}),
    "DomainName": ("games.example.com", {COMMIT, VERIFY}),
    "CertificateArn": (CERTIFICATE_ARN, set()),
    "BeaconRelays": ("https://example.com", {COMMIT}),
    "Witnesses": ("w.example+0a1b2c3d+BA@https://w.example", {COMMIT, VERIFY}),
    "EndOverdueGames": ("true", {COMMIT}),
    "CorsOrigins": ("https://example.com", set()),
    "AlarmTopicArn": ("arn:aws:sns:us-east-1:123456789012:alarms", set()),
    "LogRetentionDays": (7, set()),
    "LeaveEmpty": ("", set()),
}


def translate(parameters=None, new_code=None, text=TEMPLATE):
    os.environ["AWS_DEFAULT_REGION"] = "us-east-1"
    template = yaml_parse(text)
    for function in (COMMIT, VERIFY):
        # What `sam deploy` does: it names each artifact after a hash of its content.
        content = "new" if function == new_code else "old"
        template["Resources"][function]["Properties"]["CodeUri"] = f"s3://bucket/{content}"
    return transform(template, {"OperatorKeyHashes": "a" * 64, **(parameters or {})}, None)[
        "Resources"
    ]


def version_behind_alias(resources, function):
    name = resources[f"{function}Aliaslive"]["Properties"]["FunctionVersion"]["Fn::GetAtt"][0]
    assert resources[name]["Type"] == "AWS::Lambda::Version"
    return name


def republished(after):
    before = translate()
    return {
        f
        for f in (COMMIT, VERIFY)
        if version_behind_alias(before, f) != version_behind_alias(after, f)
    }


class VersionsTest(unittest.TestCase):
    def test_every_parameter_is_listed_here(self):
        self.assertEqual(set(yaml_parse(TEMPLATE)["Parameters"]), set(CHANGES))

    def test_a_changed_parameter_republishes_the_functions_that_read_it(self):
        for name, (value, functions) in CHANGES.items():
            with self.subTest(name):
                self.assertEqual(republished(translate({name: value})), functions)

    def test_only_the_last_of_a_list_changes(self):
        one, other = (translate({"RetiredPublicKeys": f"MFYw,{last}"}) for last in ("MFYx", "MFYy"))
        self.assertNotEqual(version_behind_alias(one, COMMIT), version_behind_alias(other, COMMIT))

    def test_new_code_republishes_its_function(self):
        for function in (COMMIT, VERIFY):
            self.assertEqual(republished(translate(new_code=function)), {function})

    def test_every_route_goes_to_an_alias(self):
        paths = translate()["Api"]["Properties"]["Body"]["paths"]
        targets = [
            str(op["x-amazon-apigateway-integration"]["uri"])
            for path in paths.values()
            for op in path.values()
        ]
        self.assertEqual(len(targets), 34)
        for target in targets:
            self.assertIn("Aliaslive", target)

    def test_a_schedule_calls_each_alias(self):
        rules = [r["Properties"] for r in translate().values() if r["Type"] == "AWS::Events::Rule"]
        self.assertEqual(
            {rule["Targets"][0]["Arn"]["Ref"]: rule["ScheduleExpression"] for rule in rules},
            {f"{COMMIT}Aliaslive": "rate(1 minute)", f"{VERIFY}Aliaslive": "rate(1 day)"},
        )

    def test_an_update_with_the_previous_template_still_changes_the_keys(self):
        # No transform runs then, so the parameters must still be references after it.
        value = translate()["KeysParameter"]["Properties"]["Value"]["Fn::Sub"]
        self.assertIn("${OperatorKeyHashes}", value)
        self.assertIn("${RetiredPublicKeys}", value)
        value = translate()["OrganisersParameter"]["Properties"]["Value"]["Fn::Sub"]
        self.assertIn("${Organisers}", value)


class UpgradeTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.after = translate()
        cls.releases = {name: translate(text=text) for name, text in RELEASED.items()}

    def test_every_release_is_pinned(self):
        self.assertEqual(len(self.releases), 3)

    def test_a_released_stack_keeps_its_table_keys_api_and_functions(self):
        # The properties that differ. CloudFormation changes each of these in place.
        in_place = {
            "Table": {"AttributeDefinitions", "GlobalSecondaryIndexes"},
            "SigningKey": set(),
            "SealingKey": set(),
            "Api": {"Body"},
            COMMIT: {"Description", "Environment"},
            VERIFY: {"Description", "Environment"},
        }
        for name, allowed in in_place.items():
            with self.subTest(name):
                changed = set()
                for before in self.releases.values():
                    old, new = before[name], self.after[name]
                    for key in ("Type", "Condition"):
                        self.assertEqual(old.get(key), new.get(key))
                    old, new = old["Properties"], new["Properties"]
                    changed |= {key for key in {*old, *new} if old.get(key) != new.get(key)}
                self.assertEqual(changed, allowed)

    def test_the_table_keeps_its_key_and_indexes_and_gains_at_most_one(self):
        new = self.after["Table"]["Properties"]
        for release, before in self.releases.items():
            with self.subTest(release):
                old = before["Table"]["Properties"]
                for key in ("AttributeDefinitions", "GlobalSecondaryIndexes"):
                    kept = old.get(key, [])
                    self.assertEqual(new[key][: len(kept)], kept)
                # An update may add no more than one.
                self.assertLessEqual(
                    len(new["GlobalSecondaryIndexes"]),
                    len(old.get("GlobalSecondaryIndexes", [])) + 1,
                )

    def test_a_domain_changes_nothing_but_the_functions_versions(self):
        before = translate()
        after = translate({"DomainName": "games.example.com", "CertificateArn": CERTIFICATE_ARN})
        changed = {name for name in before if before[name] != after.get(name)}
        self.assertEqual(
            {before[name]["Type"] for name in changed},
            {"AWS::Lambda::Function", "AWS::Lambda::Version", "AWS::Lambda::Alias"},
        )
        self.assertEqual(
            [r["Condition"] for r in after.values() if "CloudFront" in r["Type"]], ["HasDomain"] * 2
        )

    def test_no_released_route_is_gone(self):
        # Its setting would stay on the stage, and fail the update.
        def routes(stack):
            return set(stack["ApiApiGatewayDefaultStage"]["Properties"]["RouteSettings"])

        for release, before in self.releases.items():
            with self.subTest(release):
                self.assertLessEqual(routes(before), routes(self.after))
