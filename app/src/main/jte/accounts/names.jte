@import static parsemark.internal.app.layout.Words.say
@param parsemark.internal.app.web.Call call
@param parsemark.internal.db.accounts.Account account
!{boolean typed = !call.form("username").isEmpty();}
@template.accounts.field(label = say("accounts.field.name"), name = "name", value = typed ? call.form("name") : account.name())
@template.accounts.field(label = say("accounts.field.username"), name = "username", value = typed ? call.form("username") : account.username(), hint = say("accounts.username.change-hint"))
