import type { Catalogue } from '../messages/catalogues.js';

/**
 * Portuguese, as written in Brazil. Words agree with "o campo", never with a label.
 * Written by a language model; no native speaker has checked it.
 */
const catalogue: Catalogue = {
  'boolean.message': 'O campo “{attribute}” deve ser “{true}” ou “{false}”.',
  'captcha.message': 'Digite no campo “{attribute}” o código exibido.',
  'compare.message': 'O campo “{attribute}” deve ser igual a “{compareValueOrAttribute}”.',
  'compare.notEqual': 'O campo “{attribute}” deve ser diferente de “{compareValueOrAttribute}”.',
  'compare.greater': 'O campo “{attribute}” deve ser maior que “{compareValueOrAttribute}”.',
  'compare.greaterOrEqual': 'O campo “{attribute}” deve ser maior ou igual a “{compareValueOrAttribute}”.',
  'compare.less': 'O campo “{attribute}” deve ser menor que “{compareValueOrAttribute}”.',
  'compare.lessOrEqual': 'O campo “{attribute}” deve ser menor ou igual a “{compareValueOrAttribute}”.',
  'compare.otherInvalid': 'Corrija primeiro “{compareAttribute}” para que o campo “{attribute}” possa ser verificado.',
  'compare.greater.date': 'O campo “{attribute}” deve ser posterior a “{compareValueOrAttribute}”.',
  'compare.greaterOrEqual.date': 'O campo “{attribute}” não pode ser anterior a “{compareValueOrAttribute}”.',
  'compare.less.date': 'O campo “{attribute}” deve ser anterior a “{compareValueOrAttribute}”.',
  'compare.lessOrEqual.date': 'O campo “{attribute}” não pode ser posterior a “{compareValueOrAttribute}”.',
  'count.tooFew':
    'O campo “{attribute}” deve ter pelo menos {min, plural, one {# item} many {# de itens} other {# itens}}.',
  'count.tooMany':
    'O campo “{attribute}” deve ter no máximo {max, plural, one {# item} many {# de itens} other {# itens}}.',
  'creditCard.message':
    'Informe no campo “{attribute}” o número longo do cartão. Confira se há algum dígito faltando ou errado.',
  'date.message': 'Informe no campo “{attribute}” uma data ou hora válida, como {example}.',
  'date.tooSmall': 'O campo “{attribute}” não pode ser anterior a {min}.',
  'date.tooBig': 'O campo “{attribute}” não pode ser posterior a {max}.',
  'date.between': 'O campo “{attribute}” deve estar entre {min} e {max}.',
  'distinct.message': 'O campo “{attribute}” deve ser diferente dos anteriores.',
  'distinct.list': 'O valor “{value}” aparece mais de uma vez no campo “{attribute}”. Remova as repetições.',
  'each.message': 'O campo “{attribute}” deve ser uma lista.',
  'each.item': 'Corrija este item inválido do campo “{attribute}”: “{value}”.',
  'email.message': 'Informe no campo “{attribute}” um endereço de e-mail, como nome@example.com.',
  'exist.message': 'O valor do campo “{attribute}” não foi encontrado. Escolha um que exista.',
  'file.uploadRequired': 'Selecione um arquivo para o campo “{attribute}”.',
  'file.tooMany': 'Selecione no máximo {limit, plural, one {# arquivo} many {# de arquivos} other {# arquivos}}.',
  'file.tooFew': 'Selecione pelo menos {limit, plural, one {# arquivo} many {# de arquivos} other {# arquivos}}.',
  'file.tooBig': 'O arquivo “{file}” é grande demais. Escolha um de no máximo {formattedLimit}.',
  'file.tooSmall': 'O arquivo “{file}” é pequeno demais. Escolha um de pelo menos {formattedLimit}.',
  'file.wrongExtension': 'O formato do arquivo “{file}” não é aceito. Escolha um destes: {extensions}.',
  'file.wrongMimeType': 'O tipo do arquivo “{file}” não é aceito. Escolha um destes: {mimeTypes}.',
  'file.notImage': 'O arquivo “{file}” não é uma imagem. Escolha uma, por exemplo, em formato JPEG ou PNG.',
  'file.underWidth':
    'A imagem “{file}” deve ter pelo menos {limit, plural, one {# pixel} many {# de pixels} other {# pixels}} de largura.',
  'file.underHeight':
    'A imagem “{file}” deve ter pelo menos {limit, plural, one {# pixel} many {# de pixels} other {# pixels}} de altura.',
  'file.overWidth':
    'A imagem “{file}” deve ter no máximo {limit, plural, one {# pixel} many {# de pixels} other {# pixels}} de largura.',
  'file.overHeight':
    'A imagem “{file}” deve ter no máximo {limit, plural, one {# pixel} many {# de pixels} other {# pixels}} de altura.',
  'file.wrongContent':
    'O conteúdo do arquivo “{file}” não corresponde ao nome. Escolha outro arquivo ou corrija a extensão.',
  'file.empty': 'O arquivo “{file}” está vazio. Escolha outro.',
  'iban.message':
    'Informe no campo “{attribute}” um IBAN completo, começando com duas letras. Confira se há algum caractere faltando ou errado.',
  'in.message': 'Escolha uma das opções disponíveis no campo “{attribute}”.',
  'in.not': 'O campo “{attribute}” não aceita “{value}”. Escolha outro valor.',
  'ip.message': 'Informe no campo “{attribute}” um endereço IP válido.',
  'ip.noSubnet': 'O campo “{attribute}” deve terminar com o tamanho do prefixo, como /24.',
  'ip.hasSubnet': 'Informe no campo “{attribute}” um único endereço, sem o tamanho do prefixo.',
  'ip.wrongCidr': 'O tamanho do prefixo no campo “{attribute}” deve ser no máximo 32 para IPv4 ou 128 para IPv6.',
  'ip.ipv4NotAllowed': 'Informe no campo “{attribute}” um endereço IPv6.',
  'ip.ipv6NotAllowed': 'Informe no campo “{attribute}” um endereço IPv4.',
  'ip.notInRange': 'Informe no campo “{attribute}” um endereço de uma faixa permitida.',
  'join.tooLong': 'O campo “{attribute}” está longo demais. Encurte suas partes.',
  'jsonValue.repeated': 'O mesmo valor aparece mais de uma vez no campo “{attribute}”. Remova as repetições.',
  'match.message': 'O campo “{attribute}” não está no formato esperado. Confira o que foi digitado.',
  'number.message': 'Informe no campo “{attribute}” um número, como {example}.',
  'number.tooSmall': 'O campo “{attribute}” deve ser no mínimo {min, number}.',
  'number.tooBig': 'O campo “{attribute}” deve ser no máximo {max, number}.',
  'number.integer': 'Informe no campo “{attribute}” um número inteiro, como {example}.',
  'number.wrongStep': 'O campo “{attribute}” deve ser um múltiplo de {step, number}.',
  'number.stepFromMin': 'O campo “{attribute}” deve seguir incrementos de {step, number} a partir de {min, number}.',
  'number.decimals':
    'O campo “{attribute}” deve ter no máximo {places, plural, one {# casa decimal} many {# de casas decimais} other {# casas decimais}}.',
  'password.message': 'O campo “{attribute}” deve conter texto.',
  'password.tooShort':
    'O campo “{attribute}” deve ter pelo menos {min, plural, one {# caractere} many {# de caracteres} other {# caracteres}}.',
  'password.noLower': 'O campo “{attribute}” deve conter uma letra minúscula.',
  'password.noUpper': 'O campo “{attribute}” deve conter uma letra maiúscula.',
  'password.noDigit': 'O campo “{attribute}” deve conter um número.',
  'password.noSymbol': 'O campo “{attribute}” deve conter um símbolo, como “!” ou “-”.',
  'phone.message': 'Informe no campo “{attribute}” um número de telefone completo, como {example}.',
  'phone.international':
    'Informe no campo “{attribute}” um número de telefone completo, com + e o código do país, como {example}.',
  'postalCode.notText': 'O campo “{attribute}” deve conter texto.',
  'postalCode.message':
    'O campo “{attribute}” não corresponde ao país ({country}). Confira se há algum caractere faltando ou errado.',
  'postalCode.example':
    'O campo “{attribute}” não corresponde ao país ({country}). Escreva como neste exemplo: {example}.',
  'required.message': 'Preencha o campo “{attribute}”.',
  'required.accepted': 'É preciso aceitar “{attribute}”.',
  'required.requiredValue': 'O campo “{attribute}” deve ter o valor “{requiredValue}”.',
  'someOf.tooFew':
    'Preencha pelo menos {min, plural, one {# destes campos} many {# destes campos} other {# destes campos}}: {attributes}.',
  'someOf.tooMany':
    'Preencha no máximo {max, plural, one {# destes campos} many {# destes campos} other {# destes campos}}: {attributes}.',
  'string.message': 'O campo “{attribute}” deve conter texto.',
  'string.tooShort':
    'O campo “{attribute}” deve ter pelo menos {min, plural, one {# caractere} many {# de caracteres} other {# caracteres}}.',
  'string.tooLong':
    'O campo “{attribute}” deve ter no máximo {max, plural, one {# caractere} many {# de caracteres} other {# caracteres}}.',
  'string.notEqual':
    'O campo “{attribute}” deve ter exatamente {length, plural, one {# caractere} many {# de caracteres} other {# caracteres}}.',
  'sum.message': 'O total ({attributes}) só pode ser calculado se todos os valores forem números.',
  'sum.notEqual': 'O total ({attributes}) deve ser {equals, number}. No momento, é {sum, number}.',
  'sum.tooSmall': 'O total ({attributes}) deve ser no mínimo {min, number}. No momento, é {sum, number}.',
  'sum.tooBig': 'O total ({attributes}) deve ser no máximo {max, number}. No momento, é {sum, number}.',
  'unique.message': 'O valor “{value}” do campo “{attribute}” já está em uso. Escolha outro.',
  'unique.combination': 'Esta combinação já está em uso: {attributes}. Altere um dos valores.',
  'url.message': 'Informe no campo “{attribute}” um endereço completo, como {example}.',
  'words.message': 'O campo “{attribute}” deve conter texto.',
  'words.tooShort':
    'O campo “{attribute}” deve ter pelo menos {min, plural, one {# palavra} many {# de palavras} other {# palavras}}.',
  'words.tooLong':
    'O campo “{attribute}” deve ter no máximo {max, plural, one {# palavra} many {# de palavras} other {# palavras}}.',
  'counter.charactersLeft':
    '{count, plural, one {# caractere restante} many {# de caracteres restantes} other {# caracteres restantes}}',
  'counter.charactersOver': '{count, plural, one {# caractere} many {# de caracteres} other {# caracteres}} a mais',
  'counter.wordsLeft':
    '{count, plural, one {# palavra restante} many {# de palavras restantes} other {# palavras restantes}}',
  'counter.wordsOver': '{count, plural, one {# palavra} many {# de palavras} other {# palavras}} a mais',
  'counter.bytesLeft': '{count, plural, one {# byte restante} many {# de bytes restantes} other {# bytes restantes}}',
  'counter.bytesOver': '{count, plural, one {# byte} many {# de bytes} other {# bytes}} a mais',
  'section.shown': 'Seção exibida: {name}',
  'section.hidden': 'Seção ocultada: {name}',
  'rows.added': 'Linha {row} adicionada.',
  'rows.removed': 'Linha {row} removida.',
  'rows.moved': 'Linha movida para a posição {row} de {total}.',
  'rows.full': 'Não é possível adicionar mais linhas.',
  'rows.needed': 'Esta linha não pode ser removida.',
  'steps.shown': 'Etapa {step} de {total}',
  'form.summary': 'Confira estes dados',
  'form.unchecked': 'Não foi possível verificar o campo “{attribute}”. Tente novamente.',
  'form.uncheckedForm': 'Não foi possível verificar o formulário. Tente novamente.',
  'form.fileChanged':
    'O arquivo do campo “{attribute}” foi alterado ou movido depois que você o escolheu. Escolha-o novamente.',
  'form.invalid': 'O campo “{attribute}” não é válido. Confira o valor informado.',
  'form.row': 'Linha {row}: {message}',
  'form.refused': 'Não foi possível enviar o formulário. Tente novamente.',
  'form.unconfirmed':
    'Não foi possível confirmar o recebimento do formulário. Suas respostas continuam aqui. Tente novamente.',
  'form.tooLarge': 'O formulário é grande demais para ser enviado. Encurte-o e tente novamente.',
  'form.fileTooLarge': 'O arquivo “{file}” é grande demais para ser enviado. Escolha um menor.',
  'form.tooManyErrors': 'Há erros demais para mostrar todos. Corrija estes e tente novamente.',
  'form.tooShort':
    'O campo “{attribute}” deve ter pelo menos {min, plural, one {# caractere} many {# de caracteres} other {# caracteres}}.',
  'form.tooLong':
    'O campo “{attribute}” deve ter no máximo {max, plural, one {# caractere} many {# de caracteres} other {# caracteres}}.',
  'form.fileNotKept': 'O arquivo “{file}” não foi mantido. Escolha-o novamente.',
  'form.tooManyRows': 'Havia linhas demais para exibir. Faltam as últimas.',
};

export default catalogue;
