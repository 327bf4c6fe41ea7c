@import parsemark.internal.app.authoring.Preview
@import parsemark.internal.app.drawing.Typeset
@import parsemark.internal.app.layout.Display
@import parsemark.internal.app.layout.Words
@import parsemark.internal.exercises.variants.Variety
@param Preview preview
!{var fault = preview.fault(); var exercise = preview.exercise(); var overview = preview.overview();}
@if(fault != null)
  <div class="notice error">
    <p class="outcome">${fault.error().describe()}</p>
    @template.workspace.excerpt(text = fault.text(), line = fault.error().line(), column = fault.error().column())
  </div>
@elseif(exercise == null)
  <p class="muted outcome">Type or upload a grammar. This shows how it is read, which classes it is in, and what students will see.</p>
@elseif(preview.sheet() == null)
  <p class="notice info outcome">It can be read. Now choose at least one task.</p>
@else
  <p class="notice success outcome">Ready to publish: ${Display.count(exercise.tasks().size(), "task")}, ${Display.count(exercise.maxPoints(), "point")}. ${preview.review().summary()}</p>
  @for(var warning : preview.review().warnings())
    <p class="notice warning">@template.layout.words(message = warning.message())</p>
  @endfor
@endif
@if(exercise != null)
  @for(var warning : exercise.warnings().stream().limit(30).toList())
    <p class="notice warning">@template.layout.words(message = warning.message())</p>
  @endfor
@endif
!{var variety = preview.variety();}
@if(variety != null && variety.isScarce())
  <p class="notice warning">A class of ${Variety.CLASS} gets only about ${Display.count(variety.different(), "different variant")}. A larger ${overview == null ? "automaton" : "grammar"} gives more.</p>
@endif
@if(variety != null && variety.onlyRenamed())
  <p class="notice warning">The variants differ only in names and order: no other ${overview == null ? "automaton" : "grammar"} was found with the same features and about as much work in each task.</p>
@endif
@if(overview != null)
  <details id="preview-grammar" open="${preview.rules().size() <= 40}">
    <summary>The grammar as it was read</summary>
    <div class="stack">
      @template.workspace.rules(rules = preview.rules())
      @template.workspace.original(grammar = overview.grammar())
      <dl class="symbols">
        <dt>Start</dt><dd><code>${overview.grammar().start()}</code></dd>
        <dt>Nonterminals</dt><dd>@for(String symbol : overview.grammar().nonterminals())<code>${symbol}</code> @endfor</dd>
        <dt>Terminals</dt><dd>@for(String symbol : overview.grammar().terminals())<code>${symbol}</code> @endfor</dd>
      </dl>
    </div>
  </details>
  <details id="preview-classes" open>
    <summary>Classes and conflicts</summary>
    <dl class="classes">
      @for(Preview.Membership each : preview.classes())
        <dt><span class="badge ${each.conflicts() == null ? "" : each.conflicts() == 0 ? "success" : "error"}">${each.conflicts() == null ? "" : each.conflicts() == 0 ? "✓ " : "✕ not "}${each.name()}</span></dt>
        <dd>
          <span class="muted">${each.conflicts() == null ? "Too large to tell" : each.conflicts() == 0 ? "No conflict" : Display.count(each.conflicts(), "conflict")}</span>
          @for(String example : each.examples())<code>${Typeset.rule(example)}</code>@endfor
        </dd>
      @endfor
    </dl>
    <p class="hint">States: ${java.util.Objects.toString(overview.states().get("lr0"), "too many")} in the LR(0) automaton, ${java.util.Objects.toString(overview.states().get("lr1"), "too many")} in the LR(1) automaton.</p>
  </details>
@endif
@if(!preview.samples().isEmpty())
  <details id="preview-samples" open>
    <summary>${overview == null ? "Automata" : "Grammars"} such as students will get</summary>
    <div class="samples">
      @for(var sample : preview.samples())
        @if(sample.automaton() == null)
          @template.workspace.rules(rules = sample.rules())
        @else
          <pre>${sample.automaton()}</pre>
        @endif
      @endfor
    </div>
  </details>
@endif
@if(preview.sheet() != null)
  @template.authoring.scores(scores = preview.scores())
  <details id="preview-solutions">
    <summary>Reference answers</summary>
    <div class="stack">
      @for(var solution : preview.solutions())
        <h3>@template.layout.words(message = solution.title())</h3>
        @template.workspace.written(text = solution.text(), table = solution.table(), diagram = solution.diagram(), label = Words.text(solution.title()))
      @endfor
    </div>
  </details>
  <details id="preview-sheet">
    <summary>What students see</summary>
    <div class="stack">
      <h3>${preview.sheet().sheet().title()}</h3>
      @template.workspace.prose(markdown = preview.sheet().sheet().text())
      @template.workspace.reference(work = preview.sheet())
      @for(var slot : preview.sheet().slots())
        @template.workspace.task(slot = slot)
      @endfor
    </div>
  </details>
@endif
