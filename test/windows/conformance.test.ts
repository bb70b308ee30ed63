import { testFormatCases } from '../support/cases';
import { standin } from '../support/windows';

testFormatCases(standin);
