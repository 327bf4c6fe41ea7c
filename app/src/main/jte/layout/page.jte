@import static parsemark.internal.app.layout.Words.say
@import gg.jte.Content
@import java.util.List
@import parsemark.internal.app.layout.*
@param Frame frame
@param Content content
@param String lead = null
@param Content actions = null
@param String width = "normal"
@param String script = null
@param List<String> styles = java.util.List.of()
<!DOCTYPE html>
<html lang="${Words.languageTag()}">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="color-scheme" content="light dark">
  <title>${frame.title()} · Parsemark</title>
  <link rel="icon" href="/assets/icon.svg" type="image/svg+xml">
  <link rel="stylesheet" href="/assets/css/tokens.css">
  <link rel="stylesheet" href="/assets/css/base.css">
  <link rel="stylesheet" href="/assets/css/layout.css">
  <link rel="stylesheet" href="/assets/css/forms.css">
  <link rel="stylesheet" href="/assets/css/components.css">
  @for(String style : styles)
    <link rel="stylesheet" href="/assets/css/${style}">
  @endfor
  <link rel="stylesheet" href="/assets/css/print.css" media="print">
  @if(script != null)
    <meta name="words" content="${ScriptWords.json()}">
    <script type="module" src="/assets/js/${script}"></script>
  @endif
</head>
<body class="${width}">
<a class="skip" href="#main">${say("page.skip")}</a>
<header class="masthead">
  <a class="brand" href="/" aria-label="Parsemark" translate="no">parse<span class="brand-dot"></span>mark</a>
  <nav aria-label="${say("page.account")}">
    @if(frame.person() == null)
      <a href="/sign-in">${say("accounts.sign-in")}</a>
    @else
      @if(frame.person().admin())
        <a href="/admin">${say("page.administration")}</a>
      @endif
      <a href="/account">${frame.person().name()}</a>
      <form method="post" action="/sign-out">
        @template.layout.csrf(frame = frame, author = "")
        <button class="link">${say("page.sign-out")}</button>
      </form>
    @endif
  </nav>
</header>
<main id="main" tabindex="-1">
  @if(!frame.crumbs().isEmpty())
    <nav class="crumbs" aria-label="${say("page.breadcrumbs")}">
      <ol>
        @for(Frame.Link crumb : frame.crumbs())
          <li><a href="${crumb.href()}">${crumb.label()}</a></li>
        @endfor
      </ol>
    </nav>
  @endif
  <div class="page-head">
    <div>
      <h1>${frame.title()}</h1>
      @if(lead != null)
        <p class="lead">${lead}</p>
      @endif
    </div>
    @if(actions != null)
      <div class="actions">${actions}</div>
    @endif
  </div>
  @if(!frame.tabs().isEmpty())
    <nav class="tabs" aria-label="${say("page.sections")}">
      @for(Frame.Link tab : frame.tabs())
        <a href="${tab.href()}" aria-current="${tab.current() ? "page" : null}">${tab.label()}</a>
      @endfor
    </nav>
  @endif
  @for(var notice : frame.notices())
    <p class="notice ${notice.cssClass()}" role="${notice.role()}">${notice.text()}</p>
  @endfor
  ${content}
</main>
</body>
</html>
