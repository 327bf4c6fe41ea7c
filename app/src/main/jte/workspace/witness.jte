@import parsemark.internal.app.layout.Words
@import parsemark.internal.app.workspace.Note
@import parsemark.internal.checker.explain.Formula
@import parsemark.internal.checker.explain.Message
@param Note note
@param String empty
!{var witness = note.finding().witness();}
@if(witness.derivation() != null)
  <details class="witness" open="${note.number() == 1}">
    <summary>@template.layout.words(message = Message.of("marks.witness.derivation"))</summary>
    <div class="derivation">
      @if(note.tree() != null)
        @template.drawing.tree(tree = note.tree())
      @endif
      <ol>@for(var form : witness.derivation())<li>${Note.spaced(form, empty).typeset()}</li>@endfor</ol>
    </div>
  </details>
@endif
@if(witness.prefix() != null)
  <p class="hint">@template.layout.words(message = witness.prefix().isEmpty() ? Message.of("marks.witness.start") : Message.of("marks.witness.prefix", Note.spaced(witness.prefix(), empty)))</p>
@endif
@if(witness.string() != null && witness.run() == null)
  <p class="hint">@template.layout.words(message = Message.of("marks.witness.input", Note.spaced(witness.string(), empty)))</p>
@elseif(witness.string() != null)
  <details class="witness" open="${note.number() == 1}">
    <summary>@template.layout.words(message = Message.of("marks.witness.run", Note.spaced(witness.string(), empty)))</summary>
    <div class="run stack">
      <div class="scroll" tabindex="0" role="group" aria-label="${Words.text(Message.of("marks.witness.the-run"))}">
        <table>
          <thead>
            <tr>
              <th scope="col">@template.layout.words(message = Message.of("marks.witness.stack"))</th>
              <th scope="col">@template.layout.words(message = Message.of("marks.witness.input-left"))</th>
              <th scope="col">@template.layout.words(message = Message.of("marks.witness.action"))</th>
            </tr>
          </thead>
          <tbody>
            @for(var step : witness.run())
              <tr><td>${Formula.term(step.stack()).typeset()}</td><td>${Formula.term(step.input()).typeset()}</td><td>${Words.text(step.action())}</td></tr>
            @endfor
          </tbody>
        </table>
      </div>
    </div>
  </details>
@endif
