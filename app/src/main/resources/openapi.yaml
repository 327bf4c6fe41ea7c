openapi: 3.1.0
info:
  title: Parsemark
  version: "1"
  description: >-
    Marks the parsing homework of a compiler course. Every operation needs the administrator's
    token or a course's `staff` token, unless it says that a `submit` token will do. Later versions
    may add fields to answers.
security:
  - bearer: []
paths:
  /healthz:
    get:
      operationId: health
      summary: Whether the server is up
      security: []
      responses:
        "200": {description: It is.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/openapi.json:
    get:
      operationId: describe
      summary: This document
      security: []
      responses:
        "200": {description: The document.}
  /api/v1/grade:
    post:
      operationId: grade
      summary: Mark answers and store nothing
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [exercise, answers]
              properties:
                exercise: {$ref: "#/components/schemas/Exercise"}
                answers: {$ref: "#/components/schemas/Answers"}
      responses:
        "200":
          description: The result, also when an answer is unreadable.
          content: {application/json: {schema: {$ref: "#/components/schemas/Result"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/solve:
    post:
      operationId: solve
      summary: The reference answers
      requestBody: {$ref: "#/components/requestBodies/WithExercise"}
      responses:
        "200":
          description: Answers in plain notation.
          content:
            application/json:
              schema:
                type: object
                required: [answers]
                properties:
                  answers: {$ref: "#/components/schemas/Answers"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/analyze:
    post:
      operationId: analyze
      summary: A grammar's classes, conflicts and automaton sizes
      requestBody: {$ref: "#/components/requestBodies/WithExercise"}
      responses:
        "200":
          description: A value is null where the automaton is beyond the limits.
          content:
            application/json:
              schema:
                type: object
                required: [grammar, warnings, classes, states, conflicts]
                properties:
                  grammar: {$ref: "#/components/schemas/Grammar"}
                  warnings: {$ref: "#/components/schemas/Warnings"}
                  classes: {type: object, additionalProperties: {type: [boolean, "null"]}}
                  states: {type: object, additionalProperties: {type: [integer, "null"]}}
                  conflicts: {type: object, additionalProperties: {type: [integer, "null"]}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}:
    parameters: [{$ref: "#/components/parameters/course"}]
    put:
      operationId: putCourse
      summary: Create a course (administrator only) or rename it
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [title]
              properties:
                title: {$ref: "#/components/schemas/Text"}
                timeZone: {type: string, examples: [Europe/Berlin]}
      responses:
        "200": {$ref: "#/components/responses/Course"}
        "201": {$ref: "#/components/responses/Course"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: deleteCourse
      summary: Delete a course with its exercises, students and work (administrator only)
      responses:
        "204": {description: Deleted. The name is free again.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/tokens:
    parameters: [{$ref: "#/components/parameters/course"}]
    post:
      operationId: issueToken
      summary: Issue a course token
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [name, role]
              properties:
                name: {$ref: "#/components/schemas/Text"}
                role: {enum: [staff, submit]}
                expiresAt: {$ref: "#/components/schemas/Time"}
      responses:
        "201":
          description: The token, whose secret is shown only now.
          content: {application/json: {schema: {$ref: "#/components/schemas/Token"}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      operationId: listTokens
      summary: List the course's tokens
      responses:
        "200":
          description: The tokens, without their secrets.
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Token"}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/tokens/{id}:
    parameters: [{$ref: "#/components/parameters/course"}, {$ref: "#/components/parameters/id"}]
    delete:
      operationId: revokeToken
      summary: Revoke a token
      responses:
        "204": {description: Revoked.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/students:
    parameters: [{$ref: "#/components/parameters/course"}]
    put:
      operationId: putStudent
      summary: Enrol or describe a student
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Student"}}}
      responses:
        "200": {$ref: "#/components/responses/Student"}
        "201": {$ref: "#/components/responses/Student"}
        default: {$ref: "#/components/responses/Problem"}
    get:
      operationId: listStudents
      summary: List the students
      parameters: [{$ref: "#/components/parameters/limit"}, {$ref: "#/components/parameters/after"}]
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Student"}}
                  next: {$ref: "#/components/schemas/Next"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: eraseStudent
      summary: Erase a student and all their work
      parameters: [{$ref: "#/components/parameters/student"}]
      responses:
        "204": {description: Erased.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/students/export:
    parameters: [{$ref: "#/components/parameters/course"}]
    get:
      operationId: exportStudent
      summary: All that the course holds of one student
      parameters: [{$ref: "#/components/parameters/student"}]
      responses:
        "200":
          description: Their details, submissions and marks.
          content: {application/json: {schema: {type: object}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/gradebook.csv:
    parameters: [{$ref: "#/components/parameters/course"}]
    get:
      operationId: gradebook
      summary: The points that count, a column per exercise
      parameters:
        - {name: format, in: query, schema: {enum: [plain, moodle, canvas], default: plain}}
      responses:
        "200":
          description: The gradebook.
          content: {text/csv: {schema: {type: string}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/exercises:
    parameters: [{$ref: "#/components/parameters/course"}]
    get:
      operationId: listExercises
      summary: List the exercises, archived ones too
      responses:
        "200":
          description: In the order of first publication.
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Published"}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/exercises/{exercise}:
    parameters: [{$ref: "#/components/parameters/course"}, {$ref: "#/components/parameters/exercise"}]
    put:
      operationId: publish
      summary: Publish an exercise; a change makes a new revision
      requestBody:
        required: true
        content:
          application/json: {schema: {$ref: "#/components/schemas/Exercise"}}
          application/yaml: {schema: {$ref: "#/components/schemas/Exercise"}}
      responses:
        "200": {$ref: "#/components/responses/Published"}
        "201": {$ref: "#/components/responses/Published"}
        default: {$ref: "#/components/responses/Problem"}
    get:
      operationId: getExercise
      summary: The newest revision
      responses:
        "200": {$ref: "#/components/responses/Published"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: archive
      summary: Archive an exercise; its submissions stay, and publishing brings it back
      responses:
        "204": {description: Archived.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/exercises/{exercise}/sheet:
    parameters: [{$ref: "#/components/parameters/course"}, {$ref: "#/components/parameters/exercise"}]
    get:
      operationId: sheet
      summary: The exercise as one student sees it (a submit token will do)
      parameters: [{$ref: "#/components/parameters/student"}]
      responses:
        "200":
          description: The sheet. Null means no limit.
          content: {application/json: {schema: {$ref: "#/components/schemas/Sheet"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/exercises/{exercise}/submissions:
    parameters: [{$ref: "#/components/parameters/course"}, {$ref: "#/components/parameters/exercise"}]
    post:
      operationId: submit
      summary: Mark and store a student's answers (a submit token will do)
      parameters:
        - name: Idempotency-Key
          in: header
          description: A repeat with the same key and body gets the first submission back.
          schema: {$ref: "#/components/schemas/Text"}
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [student, answers]
              properties:
                student: {$ref: "#/components/schemas/Text"}
                answers: {$ref: "#/components/schemas/Answers"}
                revision: {type: integer, description: Refused with 409 unless it is the newest.}
                variant: {type: [string, "null"], description: The sheet's. Refused with 409 unless the student still has it.}
      responses:
        "201":
          description: It is on disk. Findings are at the student's feedback level.
          content: {application/json: {schema: {$ref: "#/components/schemas/Submission"}}}
        default: {$ref: "#/components/responses/Problem"}
    get:
      operationId: listSubmissions
      summary: List submissions, oldest first (a submit token will do)
      parameters:
        - {$ref: "#/components/parameters/onlyStudent"}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/after"}
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Submission"}}
                  next: {$ref: "#/components/schemas/Next"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/submissions/{id}:
    parameters: [{$ref: "#/components/parameters/id"}]
    get:
      operationId: getSubmission
      summary: One submission with its answers as typed (a submit token will do)
      responses:
        "200":
          description: Staff get all findings; a submit token gets the student's feedback level.
          content: {application/json: {schema: {$ref: "#/components/schemas/Submission"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/exercises/{exercise}/grades:
    parameters: [{$ref: "#/components/parameters/course"}, {$ref: "#/components/parameters/exercise"}]
    get:
      operationId: listGrades
      summary: The marks that count (a submit token will do)
      parameters:
        - {$ref: "#/components/parameters/onlyStudent"}
        - {$ref: "#/components/parameters/limit"}
        - {$ref: "#/components/parameters/after"}
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Grade"}}
                  next: {$ref: "#/components/schemas/Next"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/exercises/{exercise}/extensions:
    parameters: [{$ref: "#/components/parameters/course"}, {$ref: "#/components/parameters/exercise"}]
    put:
      operationId: extend
      summary: Give one student their own times or attempts
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Extension"}}}
      responses:
        "200": {$ref: "#/components/responses/Extension"}
        "201": {$ref: "#/components/responses/Extension"}
        default: {$ref: "#/components/responses/Problem"}
    get:
      operationId: listExtensions
      summary: List the extensions
      responses:
        "200":
          description: All of them.
          content:
            application/json:
              schema:
                type: object
                required: [items]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Extension"}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: withdrawExtension
      summary: Withdraw an extension
      parameters: [{$ref: "#/components/parameters/student"}]
      responses:
        "204": {description: Withdrawn.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/exercises/{exercise}/overrides:
    parameters: [{$ref: "#/components/parameters/course"}, {$ref: "#/components/parameters/exercise"}]
    put:
      operationId: override
      summary: Set a student's mark by hand; it survives regrades
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Override"}}}
      responses:
        "200":
          description: The override.
          content: {application/json: {schema: {$ref: "#/components/schemas/Override"}}}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: removeOverride
      summary: Remove an override
      parameters: [{$ref: "#/components/parameters/student"}]
      responses:
        "204": {description: Removed.}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/exercises/{exercise}/regrade:
    parameters: [{$ref: "#/components/parameters/course"}, {$ref: "#/components/parameters/exercise"}]
    post:
      operationId: regrade
      summary: Mark the submissions again, against the newest revision
      parameters:
        - name: limit
          in: query
          description: How many submissions to mark in this call; all unless given.
          schema: {type: integer, minimum: 1, maximum: 500}
        - $ref: "#/components/parameters/after"
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Apply"}}}
      responses:
        "200":
          description: The scores that change, and the submissions that cannot be marked again.
          content: {application/json: {schema: {$ref: "#/components/schemas/Regrade"}}}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/exercises/{exercise}/regrade/penalties:
    parameters: [{$ref: "#/components/parameters/course"}, {$ref: "#/components/parameters/exercise"}]
    post:
      operationId: lowerPenalties
      summary: Lower late penalties to what the present due times and rate give
      requestBody:
        required: true
        content: {application/json: {schema: {$ref: "#/components/schemas/Apply"}}}
      responses:
        "200":
          description: The submissions whose penalty is lowered.
          content:
            application/json:
              schema:
                type: object
                required: [changes]
                properties:
                  changes: {$ref: "#/components/schemas/ScoreChanges"}
        default: {$ref: "#/components/responses/Problem"}
  /api/v1/courses/{course}/exercises/{exercise}/insights:
    parameters: [{$ref: "#/components/parameters/course"}, {$ref: "#/components/parameters/exercise"}]
    get:
      operationId: insights
      summary: How the class did
      responses:
        "200":
          description: Figures over the submissions that count.
          content: {application/json: {schema: {$ref: "#/components/schemas/Insights"}}}
        default: {$ref: "#/components/responses/Problem"}
components:
  securitySchemes:
    bearer: {type: http, scheme: bearer}
  parameters:
    course: {name: course, in: path, required: true, schema: {$ref: "#/components/schemas/Slug"}}
    exercise: {name: exercise, in: path, required: true, schema: {$ref: "#/components/schemas/Slug"}}
    id: {name: id, in: path, required: true, schema: {type: string}}
    student: {name: student, in: query, required: true, schema: {$ref: "#/components/schemas/Text"}}
    onlyStudent: {name: student, in: query, schema: {$ref: "#/components/schemas/Text"}}
    limit: {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 500, default: 100}}
    after: {name: after, in: query, description: The `next` of the page before., schema: {type: string}}
  requestBodies:
    WithExercise:
      required: true
      content:
        application/json:
          schema:
            type: object
            required: [exercise]
            properties:
              exercise: {$ref: "#/components/schemas/Exercise"}
  responses:
    Problem:
      description: A refusal (RFC 9457). 429 and 503 carry Retry-After.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
    Course:
      description: The course.
      content:
        application/json:
          schema:
            type: object
            required: [course, title, timeZone]
            properties:
              course: {$ref: "#/components/schemas/Slug"}
              title: {type: string}
              timeZone: {type: string}
    Student:
      description: The student.
      content: {application/json: {schema: {$ref: "#/components/schemas/Student"}}}
    Published:
      description: The newest revision, and how its grammar was read.
      content: {application/json: {schema: {$ref: "#/components/schemas/Published"}}}
    Extension:
      description: The extension.
      content: {application/json: {schema: {$ref: "#/components/schemas/Extension"}}}
  schemas:
    Slug: {type: string, pattern: "^[a-z0-9-]{1,64}$", not: {const: student}}
    Text: {type: string, minLength: 1, maxLength: 255}
    Time: {type: [string, "null"], format: date-time}
    Score: {type: number, minimum: 0, maximum: 1}
    Strings: {type: array, items: {type: string}}
    Next: {type: [string, "null"], description: The following page's `after`; null on the last.}
    Answers:
      type: object
      description: Text by task id.
      additionalProperties: {type: string}
    Problem:
      type: object
      required: [title, status, code, detail]
      additionalProperties: true
      properties:
        title: {type: string}
        status: {type: integer}
        code: {type: string, description: Stable; for programs.}
        detail: {type: string, description: Names the cause; for people.}
        task: {type: string}
        line: {type: integer}
        column: {type: integer}
    Exercise:
      type: object
      description: An exercise file. It has a grammar or an automaton.
      properties:
        title: {type: string}
        text: {type: string, description: Markdown.}
        grammar: {type: string}
        automaton: {type: string}
        terminals: {$ref: "#/components/schemas/Strings"}
        start: {type: string}
        notation: {enum: [auto, ebnf, plain], default: auto, description: "Whether brackets, *, + and ? in the grammar are operators."}
        reader: {type: integer, description: The edition of the grammar reader. A stored exercise names it if the newest would find other rules.}
        conventions: {type: object}
        showGrammar: {type: boolean, default: true}
        variants: {type: boolean, default: false}
        tasks: {type: array, items: {$ref: "#/components/schemas/Task"}}
        policy:
          type: object
          properties:
            opens: {$ref: "#/components/schemas/Time"}
            due: {$ref: "#/components/schemas/Time"}
            closes: {$ref: "#/components/schemas/Time"}
            latePenalty: {$ref: "#/components/schemas/Score"}
            attempts: {type: integer, minimum: 1}
            keep: {enum: [best, last], default: best}
            feedback: {enum: [score, locate, hint, explain]}
            followThrough: {type: boolean, default: true}
    Task:
      # The server adds the options of each kind.
      type: object
      description: The kind's options stand beside these fields.
      required: [kind]
      additionalProperties: true
      properties:
        kind: {type: string}
        id: {type: string}
        points: {type: number, default: 1}
        scoring: {type: string, enum: [share, all-or-nothing, deduction], default: share}
        deduction: {type: number, description: "The points that each cause costs. Given alone, it sets `scoring`."}
        basedOn: {type: string}
        text: {type: string, description: Markdown.}
    Grammar:
      type: [object, "null"]
      description: Null when it is hidden, or the exercise is on an automaton.
      required: [start, nonterminals, terminals, rules]
      properties:
        original: {type: array, items: {type: string}, description: "The rules as they were written, if they had to be rewritten to plain ones."}
        start: {type: string}
        nonterminals: {$ref: "#/components/schemas/Strings"}
        terminals: {$ref: "#/components/schemas/Strings"}
        rules:
          type: array
          items:
            type: object
            required: [number, left, right]
            properties:
              number: {type: string}
              left: {type: string}
              right: {$ref: "#/components/schemas/Strings"}
    Warnings:
      type: array
      items:
        type: object
        required: [code, message]
        properties:
          code: {type: string}
          message: {type: string}
    Published:
      type: object
      description: Lists leave out grammar, warnings and exercise.
      required: [slug, title, revision, maxPoints, archived]
      properties:
        slug: {$ref: "#/components/schemas/Slug"}
        title: {type: string}
        revision: {type: integer}
        maxPoints: {type: number}
        archived: {type: boolean}
        grammar: {$ref: "#/components/schemas/Grammar"}
        warnings: {$ref: "#/components/schemas/Warnings"}
        review:
          type: object
          description: Only in the answer to a PUT. What students now get, and effects that may not have been meant.
          required: [summary, warnings]
          properties:
            summary: {type: string}
            warnings: {$ref: "#/components/schemas/Warnings"}
        exercise: {$ref: "#/components/schemas/Exercise"}
    Sheet:
      type: object
      required: [revision, variant, title, grammar, tasks, maxPoints, attemptsLeft, due, closes]
      properties:
        revision: {type: integer}
        variant: {type: [string, "null"], description: Names the student's own grammar; null without variants.}
        title: {type: string}
        text: {type: [string, "null"], description: Markdown.}
        grammar: {$ref: "#/components/schemas/Grammar"}
        rules:
          type: array
          description: The grammar for display, with any added start rule.
          items:
            type: object
            properties:
              number: {type: string}
              text: {type: string}
              added: {type: boolean}
        automaton: {type: [string, "null"]}
        empty: {type: string}
        end: {type: string}
        conventions: {$ref: "#/components/schemas/Strings"}
        tasks:
          type: array
          items:
            type: object
            description: The options that a student may see stand beside these fields.
            required: [id, kind, title, prompt, example, points]
            additionalProperties: true
            properties:
              id: {type: string}
              kind: {type: string}
              title: {type: string}
              prompt: {type: string}
              example: {type: string, description: How to write an answer.}
              points: {type: number}
        maxPoints: {type: number}
        attemptsLeft: {type: [integer, "null"]}
        due: {$ref: "#/components/schemas/Time"}
        closes: {$ref: "#/components/schemas/Time"}
    Result:
      type: object
      required: [score, points, maxPoints, grammar, warnings, tasks]
      properties:
        score: {$ref: "#/components/schemas/Score"}
        points: {type: number}
        maxPoints: {type: number}
        grammar: {$ref: "#/components/schemas/Grammar"}
        warnings: {$ref: "#/components/schemas/Warnings"}
        tasks: {type: array, items: {$ref: "#/components/schemas/TaskResult"}}
    TaskResult:
      type: object
      required: [id, kind, status, score, points, maxPoints, findings, omitted, remarks]
      properties:
        id: {type: string}
        kind: {type: string}
        status: {enum: [correct, carried, incorrect, blank, unreadable]}
        score: {$ref: "#/components/schemas/Score"}
        points: {type: number}
        maxPoints: {type: number}
        findings: {type: array, maxItems: 200, items: {$ref: "#/components/schemas/Finding"}}
        omitted: {type: integer, description: How many more findings there are.}
        remarks: {$ref: "#/components/schemas/Strings"}
    Finding:
      type: object
      required: [type, row, element, carried, message]
      properties:
        type: {enum: [missing, extra, wrong, unreadable]}
        row: {type: [string, "null"], description: As the student named it.}
        state: {type: string, description: The reference's name for that state.}
        element: {type: [string, "null"]}
        carried: {type: boolean, description: It follows from an earlier error and costs nothing.}
        causedBy: {type: integer, description: The index of its cause among these findings.}
        carriedFrom: {type: string, description: The id of the task that holds its cause.}
        line: {type: integer}
        column: {type: integer}
        misconception: {type: string}
        message: {type: string}
        witness:
          type: object
          properties:
            derivation: {type: array, items: {$ref: "#/components/schemas/Strings"}}
            prefix: {$ref: "#/components/schemas/Strings"}
            string: {$ref: "#/components/schemas/Strings"}
            run:
              type: array
              items:
                type: object
                properties:
                  stack: {type: string}
                  input: {type: string}
                  action: {type: string}
    Submission:
      type: object
      required: [id, student, attempt, revision, submittedAt, rawScore, score, points, maxPoints, tasks]
      properties:
        id: {type: string}
        student: {type: string}
        attempt: {type: integer}
        revision: {type: integer, description: The one that it was last marked against.}
        submittedAt: {type: string, format: date-time}
        rawScore: {$ref: "#/components/schemas/Score"}
        score: {type: number, description: The raw score less any late penalty.}
        points: {type: number}
        maxPoints: {type: number}
        tasks: {type: array, items: {$ref: "#/components/schemas/TaskResult"}}
        answers: {$ref: "#/components/schemas/Answers"}
    Grade:
      type: object
      required: [student, score, points, maxPoints, attempts]
      properties:
        student: {type: string}
        score: {$ref: "#/components/schemas/Score"}
        points: {type: number}
        maxPoints: {type: number}
        attempts: {type: integer}
    Token:
      type: object
      required: [id, name, role]
      properties:
        id: {type: string}
        name: {type: string}
        role: {enum: [staff, submit]}
        createdAt: {$ref: "#/components/schemas/Time"}
        expiresAt: {$ref: "#/components/schemas/Time"}
        token: {type: string}
    Student:
      type: object
      required: [student]
      properties:
        student: {$ref: "#/components/schemas/Text"}
        name: {type: [string, "null"]}
        email: {type: [string, "null"]}
        lmsId: {type: [string, "null"]}
    Extension:
      type: object
      required: [student]
      properties:
        student: {$ref: "#/components/schemas/Text"}
        due: {$ref: "#/components/schemas/Time"}
        closes: {$ref: "#/components/schemas/Time"}
        attempts: {type: [integer, "null"]}
        warnings: {$ref: "#/components/schemas/Warnings", readOnly: true, description: Only in the answer to a PUT.}
    Override:
      type: object
      required: [student, score, comment]
      properties:
        student: {$ref: "#/components/schemas/Text"}
        score: {$ref: "#/components/schemas/Score"}
        comment: {type: string, minLength: 1, maxLength: 2000}
    Apply:
      type: object
      required: [apply]
      properties:
        apply: {type: boolean, description: False only previews.}
        revision: {type: integer, description: Refused with 409 unless it is the newest.}
    ScoreChanges:
      type: array
      items:
        type: object
        properties:
          submission: {type: string}
          student: {type: string}
          before: {$ref: "#/components/schemas/Score"}
          after: {$ref: "#/components/schemas/Score"}
    Regrade:
      type: object
      required: [revision, changes, kept, next]
      properties:
        revision: {type: integer}
        next: {type: [string, "null"], description: The `after` of the following call; null when all are marked.}
        warnings: {$ref: "#/components/schemas/Warnings"}
        changes: {$ref: "#/components/schemas/ScoreChanges"}
        kept:
          type: array
          items:
            type: object
            properties:
              submission: {type: string}
              student: {type: string}
              reason: {type: string}
    Insights:
      type: object
      required: [students, meanScore, distribution, tasks, misconceptions]
      properties:
        students: {type: integer}
        meanScore: {$ref: "#/components/schemas/Score"}
        distribution: {type: array, description: Students in each tenth of the scale., items: {type: integer}}
        tasks:
          type: array
          items:
            type: object
            properties:
              id: {type: string}
              meanScore: {$ref: "#/components/schemas/Score"}
        misconceptions:
          type: array
          items:
            type: object
            properties:
              code: {type: string}
              students: {type: integer}
