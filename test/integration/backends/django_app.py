"""The project around the manual's Django recipes, which are in recipes.py of the working folder."""
import sys
from pathlib import Path

import django
from django.conf import settings

settings.configure(
    SECRET_KEY="only for tests",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    MIDDLEWARE=["django.middleware.csrf.CsrfViewMiddleware"],
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": "db.sqlite3"}},
    DEFAULT_AUTO_FIELD="django.db.models.AutoField",
    TEMPLATES=[{"BACKEND": "django.template.backends.django.DjangoTemplates", "DIRS": ["templates"]}],
    REST_FRAMEWORK={
        "DEFAULT_AUTHENTICATION_CLASSES": [],
        "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
        "UNAUTHENTICATED_USER": None,
    },
)
django.setup()

from django import forms
from django.core.servers.basehttp import run
from django.core.validators import MaxValueValidator, MinLengthValidator, RegexValidator
from django.core.wsgi import get_wsgi_application
from django.db import connection, models
from django.http import HttpResponse, JsonResponse
from django.shortcuts import redirect, render
from django.urls import path
from django.views.static import serve
from rest_framework import generics, serializers
from rest_framework.response import Response


class Account(models.Model):
    username = models.CharField(max_length=20, unique=True, error_messages={"unique": "Name in use."})

    class Meta:
        app_label = "shop"


class Line(models.Model):
    product = models.CharField(max_length=20)
    qty = models.IntegerField(validators=[MaxValueValidator(5, "Only 5 left.")])

    class Meta:
        app_label = "shop"


class SignupForm(forms.ModelForm):
    password = forms.CharField(
        widget=forms.PasswordInput,
        validators=[MinLengthValidator(6, "Too short."), RegexValidator(r"\d", "No digit.")],
    )
    starts = forms.SplitDateTimeField(required=False, error_messages={"incomplete": "Give both parts."})

    class Meta:
        model = Account
        fields = ["username"]

    def clean(self):
        if self.cleaned_data.get("username") == "night":
            raise forms.ValidationError("Shop is shut.")
        return super().clean()


class Lines(forms.BaseModelFormSet):
    def clean(self):
        if sum(row.cleaned_data.get("qty", 0) for row in self) > 8:
            raise forms.ValidationError("Too heavy.")


LineFormSet = forms.modelformset_factory(Line, formset=Lines, fields=["product", "qty"], extra=2, can_delete=True)


class LineSerializer(serializers.Serializer):
    qty = serializers.IntegerField(max_value=5, error_messages={"max_value": "Only 5 left."})


class AccountSerializer(serializers.ModelSerializer):
    lines = LineSerializer(many=True, write_only=True)

    class Meta:
        model = Account
        fields = ["username", "lines"]

    def create(self, data):
        return Account.objects.create(username=data["username"])


exec(Path("recipes.py").read_text())


def rows(request):
    formset = forms.modelformset_factory(Line, fields=["product", "qty"], extra=0, can_delete=True)(request.POST or None)
    if not formset.is_valid():
        return render(request, "rows.html", {"formset": formset})
    formset.save()
    return redirect("done")


def saved(request):
    return JsonResponse(
        {
            "accounts": list(Account.objects.order_by("id").values_list("username", flat=True)),
            "lines": list(Line.objects.order_by("id").values_list("product", "qty")),
        }
    )


def reset(request):
    Account.objects.all().delete()
    Line.objects.all().delete()
    Account.objects.create(username="ada")
    Line.objects.create(product="bolt", qty=1)
    return saved(request)


urlpatterns = [
    path("signup", signup),
    path("order", order),
    path("rows", rows),
    path("accounts", Accounts.as_view()),
    path("api-form", lambda request: render(request, "api-form.html")),
    path("done", lambda request: HttpResponse("Saved"), name="done"),
    path("saved", saved),
    path("reset", reset),
    path("validated-form.js", serve, {"path": "validated-form.js", "document_root": "public"}),
]

with connection.schema_editor() as editor:
    editor.create_model(Account)
    editor.create_model(Line)

run("127.0.0.1", int(sys.argv[1]), get_wsgi_application(), threading=True)
