@import static parsemark.internal.app.layout.Words.say
@param parsemark.internal.app.web.Call call
@param String name = ""
@template.accounts.field(label = say("accounts.field.your-name"), name = "name", value = call.form("name").isEmpty() ? name : call.form("name"), autocomplete = "name")
@template.accounts.field(label = say("accounts.field.username"), name = "username", value = call.form("username"), autocomplete = "username", hint = say("accounts.username.hint"))
@template.accounts.newPassword(label = say("accounts.field.password"))
