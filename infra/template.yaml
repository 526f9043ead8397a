AWSTemplateFormatVersion: "2010-09-09"
Description: Fairdraw, provably fair games.
Transform: AWS::Serverless-2016-10-31

Parameters:
  OperatorKeyHashes:
    Type: String
    Description: The hashes that ./fairdraw keygen prints, separated by commas. Never the keys.
    AllowedPattern: "^$|^[0-9a-fA-F]{64}(, ?[0-9a-fA-F]{64})*$"
    ConstraintDescription: must be SHA-256 hashes of 64 hex digits, separated by commas
    MaxLength: 660
  Organisers:
    Type: String
    Description: Up to forty entries that ./fairdraw keygen --organiser prints, separated by commas. Never the keys.
    Default: ""
    AllowedPattern: "^$|^[a-z0-9]{2,20}:[0-9a-fA-F]{64}(, ?[a-z0-9]{2,20}:[0-9a-fA-F]{64}){0,39}$"
    ConstraintDescription: must be up to forty of NAME:HASH, separated by commas
    MaxLength: 3480
  CorsOrigins:
    Type: CommaDelimitedList
    Description: The origins whose pages may call the API.
    Default: "*"
    AllowedPattern: '^\S+$'
    ConstraintDescription: must have no empty entry; the SAM CLI cuts a value at a space
  PublicBaseUrl:
    Type: String
    Description: The address in players' links, if it is not the one that requests come to.
    Default: ""
    AllowedPattern: "^$|^https://[^?#@ ]+$"
    ConstraintDescription: must be an https address with no query
  DomainName:
    Type: String
    Description: A host name of your own, served through CloudFront. It overrules PublicBaseUrl.
    Default: ""
    AllowedPattern: '^$|^([a-z0-9]([a-z0-9-]*[a-z0-9])?\.)+[a-z][a-z0-9-]+$'
    ConstraintDescription: must be a host name in lower case, such as games.example.com, with no https://
  CertificateArn:
    Type: String
    Description: An ACM certificate for DomainName, in us-east-1 wherever the stack is.
    Default: ""
    AllowedPattern: "^$|^arn:aws:acm:us-east-1:[0-9]{12}:certificate/[A-Za-z0-9-]+$"
    ConstraintDescription: must be the ARN of an ACM certificate in us-east-1, the only region that CloudFront reads
  BeaconRelays:
    Type: String
    Description: Up to four drand relays, separated by commas and asked in order.
    Default: https://api.drand.sh,https://drand.cloudflare.com
    AllowedPattern: '^([\s\S]*[^,\s]\s*)?$'
    ConstraintDescription: must not end in a comma; the SAM CLI cuts a value at a space
  Witnesses:
    Type: String
    Description: Up to four witnesses of the register, each as VKEY@URL, separated by commas.
    Default: ""
    # With the retired keys, it must fit the 4 KB of a function's variables.
    MaxLength: 700
    AllowedPattern: '^$|^[^,\s]+@https?://[^,\s]+(, ?[^,\s]+@https?://[^,\s]+){0,3}$'
    ConstraintDescription: must be up to four of VKEY@URL, separated by commas
  RetiredPublicKeys:
    Type: String
    Description: Earlier signing keys that stay trusted, each as one line of base64, separated by commas.
    Default: ""
    MaxLength: 2420
    AllowedPattern: '^([\s\S]*[^,\s]\s*)?$'
    ConstraintDescription: must not end in a comma; the SAM CLI cuts a value at a space
  ExistingSigningKeyArn:
    Type: String
    Description: An ECC_SECG_P256K1 key to sign with, instead of the stack's own.
    Default: ""
    AllowedPattern: "^$|^arn:[a-z-]+:kms:[a-z0-9-]+:[0-9]{12}:key/[A-Za-z0-9-]+$"
    ConstraintDescription: must be a key's ARN, not an alias
  ExistingSealingKeyArn:
    Type: String
    Description: A symmetric key to seal with, instead of the stack's own. Unfinished games need theirs.
    Default: ""
    AllowedPattern: "^$|^arn:[a-z-]+:kms:[a-z0-9-]+:[0-9]{12}:key/[A-Za-z0-9-]+$"
    ConstraintDescription: must be a key's ARN, not an alias
  ExistingTableName:
    Type: String
    Description: A table to use instead of the stack's own, such as a restored one.
    Default: ""
    AllowedPattern: "^$|^[A-Za-z0-9_.-]{3,255}$"
  EndOverdueGames:
    Type: String
    Description: Whether the sweep also ends every other game that is past its revealBy.
    Default: "false"
    AllowedValues: ["false", "true"]
  AlarmTopicArn:
    Type: String
    Description: An SNS topic for the alarms to notify.
    Default: ""
    AllowedPattern: "^$|^arn:[a-z-]+:sns:.+$"
  CommitReservedConcurrency:
    Type: Number
    Description: Concurrency set aside for the commit function, which is then also its most. 0 for none.
    Default: 0
    MinValue: 0
  LogRetentionDays:
    Type: Number
    Description: How long logs are kept.
    Default: 90
    AllowedValues: [7, 14, 30, 60, 90, 180, 365, 731, 1827, 3653]
  LeaveEmpty:
    Type: String
    Description: Not a setting. It makes SAM publish a new version whenever a parameter changes.
    Default: ""
    AllowedValues: [""]

Rules:
  DomainHasCertificate:
    Assertions:
      - Assert: !Or
          - !And [!Equals [!Ref DomainName, ""], !Equals [!Ref CertificateArn, ""]]
          - !And [!Not [!Equals [!Ref DomainName, ""]], !Not [!Equals [!Ref CertificateArn, ""]]]
        AssertDescription: Give both DomainName and CertificateArn, or neither.

Conditions:
  HasDomain: !Not [!Equals [!Ref DomainName, ""]]
  MakesTable: !Equals [!Ref ExistingTableName, ""]
  MakesSigningKey: !Equals [!Ref ExistingSigningKeyArn, ""]
  MakesSealingKey: !Equals [!Ref ExistingSealingKeyArn, ""]
  ReservesConcurrency: !Not [!Equals [!Ref CommitReservedConcurrency, "0"]]
  HasAlarmTopic: !Not [!Equals [!Ref AlarmTopicArn, ""]]
  HasPublicBaseUrl: !Not [!Equals [!Ref PublicBaseUrl, ""]]

Globals:
  Function:
    Runtime: java25
    Architectures: [arm64]
    MemorySize: 1024
    Timeout: 29
    SnapStart:
      ApplyOn: PublishedVersions
    AutoPublishAlias: live
    Environment:
      Variables:
        FAIRDRAW_TABLE: !If [MakesTable, !Ref Table, !Ref ExistingTableName]
        FAIRDRAW_SIGNING_KEY: !If [MakesSigningKey, !GetAtt SigningKey.Arn, !Ref ExistingSigningKeyArn]
        FAIRDRAW_RETIRED_KEYS: !Ref RetiredPublicKeys
        FAIRDRAW_KEYS_PARAMETER: !Ref KeysParameter
        FAIRDRAW_WITNESSES: !Ref Witnesses
        # Not from the distribution, which depends on the API and so on the functions.
        FAIRDRAW_BASE_URL: !If [HasDomain, !Sub "https://${DomainName}", !Ref PublicBaseUrl]
        FAIRDRAW_STACK: !Ref AWS::StackName

Resources:
  Api:
    Type: AWS::Serverless::HttpApi
    Properties:
      CorsConfiguration:
        AllowOrigins: !Ref CorsOrigins
        AllowMethods: [GET, HEAD, POST]
        AllowHeaders: [authorization, content-type, if-none-match]
        ExposeHeaders: [etag, location, retry-after]
        MaxAge: 3600
      # Requests a second. A classic game takes two of the account's 1,000 ECC calls a second.
      # Some regions allow an account a burst of only 1,250.
      RouteSettings:
        "POST /games": {ThrottlingRateLimit: 200, ThrottlingBurstLimit: 400}
        "POST /lists": {ThrottlingRateLimit: 10, ThrottlingBurstLimit: 20}
        "GET /games": {ThrottlingRateLimit: 20, ThrottlingBurstLimit: 40}
        "GET /games/{id}/outcome": {ThrottlingRateLimit: 500, ThrottlingBurstLimit: 1000}
        "POST /games/{id}/seeds": {ThrottlingRateLimit: 1000, ThrottlingBurstLimit: 1000}
        "POST /games/{id}/beacon": {ThrottlingRateLimit: 50, ThrottlingBurstLimit: 100}
        "POST /games/{id}/plays": {ThrottlingRateLimit: 2000, ThrottlingBurstLimit: 1000}
        "POST /games/{id}/reveal": {ThrottlingRateLimit: 500, ThrottlingBurstLimit: 1000}
        "GET /games/{id}": {ThrottlingRateLimit: 1000, ThrottlingBurstLimit: 1000}
        "POST /verify": {ThrottlingRateLimit: 200, ThrottlingBurstLimit: 400}
        "GET /verify/{id}": {ThrottlingRateLimit: 500, ThrottlingBurstLimit: 1000}
        "POST /register": {ThrottlingRateLimit: 1, ThrottlingBurstLimit: 5}
        # The next two read the register's head, and must leave its partition room for the creates.
        "GET /register": {ThrottlingRateLimit: 100, ThrottlingBurstLimit: 200}
        "GET /register/{id}/checkpoint": {ThrottlingRateLimit: 100, ThrottlingBurstLimit: 200}
        "GET /register/{id}/tile/{proxy+}": {ThrottlingRateLimit: 500, ThrottlingBurstLimit: 1000}
        "GET /keys": {ThrottlingRateLimit: 200, ThrottlingBurstLimit: 400}
        "GET /": {ThrottlingRateLimit: 100, ThrottlingBurstLimit: 200}
        "GET /new": {ThrottlingRateLimit: 20, ThrottlingBurstLimit: 40}
        "GET /fairdraw.js": {ThrottlingRateLimit: 100, ThrottlingBurstLimit: 200}
        "GET /openapi.json": {ThrottlingRateLimit: 20, ThrottlingBurstLimit: 40}
        "GET /health": {ThrottlingRateLimit: 20, ThrottlingBurstLimit: 40}
        "HEAD /games": {ThrottlingRateLimit: 20, ThrottlingBurstLimit: 40}
        "HEAD /games/{id}/outcome": {ThrottlingRateLimit: 20, ThrottlingBurstLimit: 40}
        "HEAD /games/{id}": {ThrottlingRateLimit: 20, ThrottlingBurstLimit: 40}
        "HEAD /verify/{id}": {ThrottlingRateLimit: 20, ThrottlingBurstLimit: 40}
        "HEAD /register": {ThrottlingRateLimit: 20, ThrottlingBurstLimit: 40}
        "HEAD /register/{id}/checkpoint": {ThrottlingRateLimit: 20, ThrottlingBurstLimit: 40}
        "HEAD /register/{id}/tile/{proxy+}": {ThrottlingRateLimit: 20, ThrottlingBurstLimit: 40}
        "HEAD /keys": {ThrottlingRateLimit: 20, ThrottlingBurstLimit: 40}
        "HEAD /": {ThrottlingRateLimit: 20, ThrottlingBurstLimit: 40}
        "HEAD /new": {ThrottlingRateLimit: 20, ThrottlingBurstLimit: 40}
        "HEAD /fairdraw.js": {ThrottlingRateLimit: 20, ThrottlingBurstLimit: 40}
        "HEAD /openapi.json": {ThrottlingRateLimit: 20, ThrottlingBurstLimit: 40}
        "HEAD /health": {ThrottlingRateLimit: 20, ThrottlingBurstLimit: 40}
      AccessLogSettings:
        DestinationArn: !GetAtt AccessLogs.Arn
        Format: >-
          {"requestId":"$context.requestId","time":"$context.requestTimeEpoch",
          "ip":"$context.identity.sourceIp","route":"$context.routeKey","status":"$context.status",
          "durationMs":"$context.responseLatency","error":"$context.integrationErrorMessage"}

  Distribution:
    Type: AWS::CloudFront::Distribution
    Condition: HasDomain
    Metadata:
      # The linter tries CertificateArn's empty default, with which this is not made.
      cfn-lint: {config: {ignore_checks: [W1030]}}
    Properties:
      DistributionConfig:
        Enabled: true
        Aliases: [!Ref DomainName]
        HttpVersion: http2and3
        IPV6Enabled: true
        ViewerCertificate:
          AcmCertificateArn: !Ref CertificateArn
          SslSupportMethod: sni-only
          MinimumProtocolVersion: TLSv1.2_2021
        Origins:
          - Id: api
            DomainName: !Sub ${Api}.execute-api.${AWS::Region}.${AWS::URLSuffix}
            CustomOriginConfig: {OriginProtocolPolicy: https-only, OriginSSLProtocols: [TLSv1.2]}
        DefaultCacheBehavior:
          TargetOriginId: api
          ViewerProtocolPolicy: redirect-to-https
          # The only set that has POST.
          AllowedMethods: [GET, HEAD, OPTIONS, PUT, PATCH, POST, DELETE]
          CachedMethods: [GET, HEAD]
          CachePolicyId: !Ref CachePolicy
          # AWS's AllViewerExceptHostHeader. The gateway refuses any Host but its own.
          OriginRequestPolicyId: b689b0a8-53d0-40ab-baf2-68738e2966ac
          # The functions compress for themselves, and know which replies hold a secret.
          Compress: false
        # Otherwise each of these is kept for ten seconds, and a new game would be missing that long.
        CustomErrorResponses:
          - {ErrorCode: 400, ErrorCachingMinTTL: 0}
          - {ErrorCode: 403, ErrorCachingMinTTL: 0}
          - {ErrorCode: 404, ErrorCachingMinTTL: 0}
          - {ErrorCode: 405, ErrorCachingMinTTL: 0}
          - {ErrorCode: 414, ErrorCachingMinTTL: 0}
          - {ErrorCode: 500, ErrorCachingMinTTL: 0}
          - {ErrorCode: 501, ErrorCachingMinTTL: 0}
          - {ErrorCode: 502, ErrorCachingMinTTL: 0}
          - {ErrorCode: 503, ErrorCachingMinTTL: 0}
          - {ErrorCode: 504, ErrorCachingMinTTL: 0}

  CachePolicy:
    Type: AWS::CloudFront::CachePolicy
    Condition: HasDomain
    Properties:
      CachePolicyConfig:
        # Unique in the whole account.
        Name: !Sub ${AWS::StackName}-${AWS::Region}
        # Only a reply's own Cache-Control decides. Any minimum above 0 would cache /outcome.
        MinTTL: 0
        DefaultTTL: 0
        MaxTTL: 86400
        ParametersInCacheKeyAndForwardedToOrigin:
          EnableAcceptEncodingGzip: true
          EnableAcceptEncodingBrotli: true
          HeadersConfig: {HeaderBehavior: whitelist, Headers: [Accept, Origin, Authorization]}
          # The page adds the first two to get past a cache. Social sites add one for each click.
          QueryStringsConfig: {QueryStringBehavior: whitelist, QueryStrings: [afresh, with, limit, cursor]}
          CookiesConfig: {CookieBehavior: none}

  CommitFunction:
    Type: AWS::Serverless::Function
    Metadata:
      BuildMethod: makefile
    Properties:
      CodeUri: .
      Handler: dev.fairdraw.commit.CommitHandler::handleRequest
      Role: !GetAtt CommitRole.Arn
      ReservedConcurrentExecutions: !If [ReservesConcurrency, !Ref CommitReservedConcurrency, !Ref "AWS::NoValue"]
      # SAM names a version after a hash of the function's properties, but leaves parameters
      # unresolved in them. A changed parameter would so never reach the alias. Given an
      # AutoPublishCodeSha256 it does resolve Description, and given an empty one it still hashes
      # the rest. So Description lists every parameter that Environment uses, and shows none.
      AutoPublishAliasAllProperties: true
      AutoPublishCodeSha256: !Ref LeaveEmpty
      Description: !Select
        - 0
        - - Commits to games and reveals them.
          - !Ref ExistingTableName
          - !Ref ExistingSigningKeyArn
          - !Ref PublicBaseUrl
          - !Ref DomainName
          - !Ref RetiredPublicKeys
          - !Ref Witnesses
          - !Ref ExistingSealingKeyArn
          - !Ref BeaconRelays
          - !Ref EndOverdueGames
      LoggingConfig:
        LogGroup: !Ref CommitLogs
      Environment:
        Variables:
          FAIRDRAW_SEALING_KEY: !If [MakesSealingKey, !GetAtt SealingKey.Arn, !Ref ExistingSealingKeyArn]
          FAIRDRAW_RELAYS: !Ref BeaconRelays
          FAIRDRAW_END_OVERDUE: !Ref EndOverdueGames
          FAIRDRAW_ORGANISERS_PARAMETER: !Ref OrganisersParameter
      Events:
        Sweep:
          Type: Schedule
          Properties: {Schedule: rate(1 minute)}
        List:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: GET, Path: "/games"}
        ListHead:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: HEAD, Path: "/games"}
        Create:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: POST, Path: "/games"}
        StartRegister:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: POST, Path: "/register"}
        ReadList:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: POST, Path: "/lists"}
        Outcome:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: GET, Path: "/games/{id}/outcome"}
        OutcomeHead:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: HEAD, Path: "/games/{id}/outcome"}
        Seeds:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: POST, Path: "/games/{id}/seeds"}
        Plays:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: POST, Path: "/games/{id}/plays"}
        Beacon:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: POST, Path: "/games/{id}/beacon"}
        Reveal:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: POST, Path: "/games/{id}/reveal"}

  VerifyFunction:
    Type: AWS::Serverless::Function
    Metadata:
      BuildMethod: makefile
    Properties:
      CodeUri: .
      Handler: dev.fairdraw.verify.VerifyHandler::handleRequest
      Role: !GetAtt VerifyRole.Arn
      # As for CommitFunction: Description lists every parameter that Environment uses.
      AutoPublishAliasAllProperties: true
      AutoPublishCodeSha256: !Ref LeaveEmpty
      Description: !Select
        - 0
        - - Serves records, verdicts, keys and the page.
          - !Ref ExistingTableName
          - !Ref ExistingSigningKeyArn
          - !Ref PublicBaseUrl
          - !Ref DomainName
          - !Ref RetiredPublicKeys
          - !Ref Witnesses
      LoggingConfig:
        LogGroup: !Ref VerifyLogs
      Events:
        # Lambda deletes the snapshot of a version that nobody has called for 14 days.
        KeepSnapshot:
          Type: Schedule
          Properties: {Schedule: rate(1 day)}
        Health:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: GET, Path: "/health"}
        HealthHead:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: HEAD, Path: "/health"}
        Record:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: GET, Path: "/games/{id}"}
        RecordHead:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: HEAD, Path: "/games/{id}"}
        Verify:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: POST, Path: "/verify"}
        Link:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: GET, Path: "/verify/{id}"}
        LinkHead:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: HEAD, Path: "/verify/{id}"}
        Registers:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: GET, Path: "/register"}
        RegistersHead:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: HEAD, Path: "/register"}
        Checkpoint:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: GET, Path: "/register/{id}/checkpoint"}
        CheckpointHead:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: HEAD, Path: "/register/{id}/checkpoint"}
        Tile:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: GET, Path: "/register/{id}/tile/{proxy+}"}
        TileHead:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: HEAD, Path: "/register/{id}/tile/{proxy+}"}
        Keys:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: GET, Path: "/keys"}
        KeysHead:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: HEAD, Path: "/keys"}
        Page:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: GET, Path: "/"}
        PageHead:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: HEAD, Path: "/"}
        NewRaffle:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: GET, Path: "/new"}
        NewRaffleHead:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: HEAD, Path: "/new"}
        Library:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: GET, Path: "/fairdraw.js"}
        LibraryHead:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: HEAD, Path: "/fairdraw.js"}
        OpenApi:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: GET, Path: "/openapi.json"}
        OpenApiHead:
          Type: HttpApi
          Properties: {ApiId: !Ref Api, Method: HEAD, Path: "/openapi.json"}

  CommitRole:
    Type: AWS::IAM::Role
    Properties:
      AssumeRolePolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Principal: {Service: lambda.amazonaws.com}
            Action: sts:AssumeRole
      Policies:
        - PolicyName: commit
          PolicyDocument:
            Version: "2012-10-17"
            Statement:
              - Effect: Allow
                Action: [logs:CreateLogStream, logs:PutLogEvents]
                Resource: !GetAtt CommitLogs.Arn
              - Effect: Allow
                Action: [dynamodb:GetItem, dynamodb:BatchGetItem, dynamodb:PutItem, dynamodb:UpdateItem]
                Resource: !If
                  - MakesTable
                  - !GetAtt Table.Arn
                  - !Sub arn:${AWS::Partition}:dynamodb:${AWS::Region}:${AWS::AccountId}:table/${ExistingTableName}
              - Effect: Allow
                Action: [dynamodb:Query]
                Resource: !If
                  - MakesTable
                  - !Sub ${Table.Arn}/index/unfinished
                  - !Sub arn:${AWS::Partition}:dynamodb:${AWS::Region}:${AWS::AccountId}:table/${ExistingTableName}/index/unfinished
              - Effect: Allow
                Action: [ssm:GetParameter]
                Resource:
                  - !Sub arn:${AWS::Partition}:ssm:${AWS::Region}:${AWS::AccountId}:parameter${KeysParameter}
                  - !Sub arn:${AWS::Partition}:ssm:${AWS::Region}:${AWS::AccountId}:parameter${OrganisersParameter}
              - Effect: Allow
                Action: [kms:GetPublicKey]
                Resource: !If [MakesSigningKey, !GetAtt SigningKey.Arn, !Ref ExistingSigningKeyArn]
              - Effect: Allow
                Action: [kms:Sign]
                Resource: !If [MakesSigningKey, !GetAtt SigningKey.Arn, !Ref ExistingSigningKeyArn]
                Condition:
                  StringEquals:
                    kms:SigningAlgorithm: ECDSA_SHA_256
                    kms:MessageType: RAW
              - Effect: Allow
                Action: [kms:GenerateDataKey, kms:Decrypt]
                Resource: !If [MakesSealingKey, !GetAtt SealingKey.Arn, !Ref ExistingSealingKeyArn]
                Condition:
                  "Null":
                    kms:EncryptionContext:gameId: "false"
                    kms:EncryptionContext:revealBy: "false"
                  ForAllValues:StringEquals:
                    kms:EncryptionContextKeys: [gameId, revealBy]

  VerifyRole:
    Type: AWS::IAM::Role
    Properties:
      AssumeRolePolicyDocument:
        Version: "2012-10-17"
        Statement:
          - Effect: Allow
            Principal: {Service: lambda.amazonaws.com}
            Action: sts:AssumeRole
      Policies:
        - PolicyName: verify
          PolicyDocument:
            Version: "2012-10-17"
            Statement:
              - Effect: Allow
                Action: [logs:CreateLogStream, logs:PutLogEvents]
                Resource: !GetAtt VerifyLogs.Arn
              - Effect: Allow
                Action: [dynamodb:GetItem, dynamodb:BatchGetItem]
                Resource: !If
                  - MakesTable
                  - !GetAtt Table.Arn
                  - !Sub arn:${AWS::Partition}:dynamodb:${AWS::Region}:${AWS::AccountId}:table/${ExistingTableName}
              - Effect: Allow
                Action: [ssm:GetParameter]
                Resource: !Sub arn:${AWS::Partition}:ssm:${AWS::Region}:${AWS::AccountId}:parameter${KeysParameter}
              - Effect: Allow
                Action: [kms:GetPublicKey]
                Resource: !If [MakesSigningKey, !GetAtt SigningKey.Arn, !Ref ExistingSigningKeyArn]

  # An update with the previous template publishes no version, so the variables above could keep a
  # revoked key alive. This changes in every kind of update, and overrules them within a minute.
  KeysParameter:
    Type: AWS::SSM::Parameter
    Properties:
      Name: !Sub /fairdraw/${AWS::StackName}/keys
      Description: Read by the functions. Change the stack's parameters, and not this.
      Type: String
      # The hashes are nowhere else. A revocation so publishes no version, whose failure to start
      # would roll it back.
      Value: !Sub operatorKeyHashes=${OperatorKeyHashes};retiredKeys=${RetiredPublicKeys}

  # Likewise. The one above has no room for these, and the verify function has no use for them.
  OrganisersParameter:
    Type: AWS::SSM::Parameter
    Properties:
      Name: !Sub /fairdraw/${AWS::StackName}/organisers
      Description: Read by the commit function. Change the stack's parameter Organisers, and not this.
      Type: String
      Value: !Sub organisers=${Organisers}

  Table:
    Type: AWS::DynamoDB::Table
    Condition: MakesTable
    DeletionPolicy: Retain
    UpdateReplacePolicy: Retain
    Properties:
      BillingMode: PAY_PER_REQUEST
      AttributeDefinitions:
        - {AttributeName: gameId, AttributeType: S}
        - {AttributeName: sweepQueue, AttributeType: S}
        - {AttributeName: sweepAt, AttributeType: S}
      KeySchema: [{AttributeName: gameId, KeyType: HASH}]
      GlobalSecondaryIndexes:
        - IndexName: unfinished
          KeySchema: [{AttributeName: sweepQueue, KeyType: HASH}, {AttributeName: sweepAt, KeyType: RANGE}]
          Projection: {ProjectionType: KEYS_ONLY}
      PointInTimeRecoverySpecification:
        PointInTimeRecoveryEnabled: true
      DeletionProtectionEnabled: true

  SigningKey:
    Type: AWS::KMS::Key
    Condition: MakesSigningKey
    DeletionPolicy: RetainExceptOnCreate
    UpdateReplacePolicy: Retain
    Properties:
      Description: !Sub Signs the receipts of ${AWS::StackName}.
      KeySpec: ECC_SECG_P256K1
      KeyUsage: SIGN_VERIFY

  SealingKey:
    Type: AWS::KMS::Key
    Condition: MakesSealingKey
    DeletionPolicy: RetainExceptOnCreate
    UpdateReplacePolicy: Retain
    Properties:
      Description: !Sub Seals the secrets of ${AWS::StackName}. No unfinished game can end without it.
      EnableKeyRotation: true

  # Groups under any other prefix share one account policy, and the stage fails when that is full.
  AccessLogs:
    Type: AWS::Logs::LogGroup
    DeletionPolicy: Delete
    UpdateReplacePolicy: Retain
    Properties:
      LogGroupName: !Sub /aws/vendedlogs/fairdraw/${AWS::StackName}/access
      RetentionInDays: !Ref LogRetentionDays

  CommitLogs:
    Type: AWS::Logs::LogGroup
    Properties:
      RetentionInDays: !Ref LogRetentionDays

  VerifyLogs:
    Type: AWS::Logs::LogGroup
    Properties:
      RetentionInDays: !Ref LogRetentionDays

  ServerErrorsAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: The API answered 5xx.
      Namespace: AWS/ApiGateway
      MetricName: 5xx
      Dimensions: [{Name: ApiId, Value: !Ref Api}]
      Statistic: Sum
      Period: 60
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanThreshold
      Threshold: 0
      TreatMissingData: notBreaching
      AlarmActions: !If [HasAlarmTopic, [!Ref AlarmTopicArn], []]

  CommitErrorsAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: The commit function crashed or timed out.
      Namespace: AWS/Lambda
      MetricName: Errors
      Dimensions: [{Name: FunctionName, Value: !Ref CommitFunction}]
      Statistic: Sum
      Period: 60
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanThreshold
      Threshold: 0
      TreatMissingData: notBreaching
      AlarmActions: !If [HasAlarmTopic, [!Ref AlarmTopicArn], []]

  CommitThrottlesAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: The commit function was throttled.
      Namespace: AWS/Lambda
      MetricName: Throttles
      Dimensions: [{Name: FunctionName, Value: !Ref CommitFunction}]
      Statistic: Sum
      Period: 60
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanThreshold
      Threshold: 0
      TreatMissingData: notBreaching
      AlarmActions: !If [HasAlarmTopic, [!Ref AlarmTopicArn], []]

  VerifyErrorsAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: The verify function crashed or timed out.
      Namespace: AWS/Lambda
      MetricName: Errors
      Dimensions: [{Name: FunctionName, Value: !Ref VerifyFunction}]
      Statistic: Sum
      Period: 60
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanThreshold
      Threshold: 0
      TreatMissingData: notBreaching
      AlarmActions: !If [HasAlarmTopic, [!Ref AlarmTopicArn], []]

  VerifyThrottlesAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: The verify function was throttled.
      Namespace: AWS/Lambda
      MetricName: Throttles
      Dimensions: [{Name: FunctionName, Value: !Ref VerifyFunction}]
      Statistic: Sum
      Period: 60
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanThreshold
      Threshold: 0
      TreatMissingData: notBreaching
      AlarmActions: !If [HasAlarmTopic, [!Ref AlarmTopicArn], []]

  KmsRefusalsAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: KMS refused a call or was out of reach.
      Namespace: Fairdraw
      MetricName: KmsRefusals
      Dimensions: [{Name: Stack, Value: !Ref "AWS::StackName"}]
      Statistic: Sum
      Period: 60
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanThreshold
      Threshold: 0
      TreatMissingData: notBreaching
      AlarmActions: !If [HasAlarmTopic, [!Ref AlarmTopicArn], []]

  DynamoDbRefusalsAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: DynamoDB refused a call or was out of reach.
      Namespace: Fairdraw
      MetricName: DynamoDbRefusals
      Dimensions: [{Name: Stack, Value: !Ref "AWS::StackName"}]
      Statistic: Sum
      Period: 60
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanThreshold
      Threshold: 0
      TreatMissingData: notBreaching
      AlarmActions: !If [HasAlarmTopic, [!Ref AlarmTopicArn], []]

  SweepLagAlarm:
    Type: AWS::CloudWatch::Alarm
    Properties:
      AlarmDescription: A game is over five minutes late to be ended, or the sweep is not running.
      Namespace: Fairdraw
      MetricName: SweepLagSeconds
      Dimensions: [{Name: Stack, Value: !Ref "AWS::StackName"}]
      Statistic: Maximum
      # Longer than the longest pause for a game that keeps failing, so that the alarm stays on.
      Period: 1200
      EvaluationPeriods: 1
      ComparisonOperator: GreaterThanThreshold
      Threshold: 300
      TreatMissingData: breaching
      AlarmActions: !If [HasAlarmTopic, [!Ref AlarmTopicArn], []]

Outputs:
  ApiUrl:
    Description: The API.
    Value: !Sub https://${Api}.execute-api.${AWS::Region}.${AWS::URLSuffix}
  PageUrl:
    Description: The page where players check a game.
    Value: !If
      - HasDomain
      - !Sub https://${DomainName}/
      - !If
        - HasPublicBaseUrl
        - !Ref PublicBaseUrl
        - !Sub https://${Api}.execute-api.${AWS::Region}.${AWS::URLSuffix}/
  DnsTarget:
    Condition: HasDomain
    Description: Point DomainName at this, with a CNAME or an alias record.
    Value: !GetAtt Distribution.DomainName
  TableName:
    Description: The table in use.
    Value: !If [MakesTable, !Ref Table, !Ref ExistingTableName]
  SigningKeyArn:
    Description: The signing key in use.
    Value: !If [MakesSigningKey, !GetAtt SigningKey.Arn, !Ref ExistingSigningKeyArn]
  SealingKeyArn:
    Description: The sealing key in use.
    Value: !If [MakesSealingKey, !GetAtt SealingKey.Arn, !Ref ExistingSealingKeyArn]
